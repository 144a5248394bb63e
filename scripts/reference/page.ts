// Makes docs/reference.md from the doc comments in the built declarations.

import { join } from "node:path";
import ts from "typescript";
import { root } from "../shared/files.js";
import { GROUPS } from "./groups.js";
import { signaturesOf } from "./signatures.js";

export const REFERENCE_PATH: string = join(root, "docs/reference.md");

const HEADER = `<!-- Made from the doc comments by npm run reference. Edit those, and not this file. -->

# Reference

Every public name, grouped by job. Import them from \`anyorder\`, unless a group names another entry point. The
examples leave those imports out. The signatures of the functions are simplified, and an editor shows the exact ones.`;

/** Every enumeration gives this advice on hover. In the manual, it stands once, in enumerations.md. */
const SHARED_ADVICE = /not assignable to parameter of type 'never'/;

export function referencePage(): string {
  const paths = ["index", "testing", "repr"].map((name) => join(root, "dist", `${name}.d.cts`));
  const program = ts.createProgram(paths, { types: [] });
  const checker = program.getTypeChecker();
  const declarations = new Map(
    paths.flatMap((path) => {
      const module = checker.getSymbolAtLocation(program.getSourceFile(path) as ts.Node);
      return checker
        .getExportsOfModule(module as ts.Symbol)
        .map(
          (symbol) => [symbol.name, checker.getAliasedSymbol(symbol).declarations ?? []] as const,
        );
    }),
  );
  const groups = GROUPS.map((group) => ({ ...group, names: group.names.split(/\s+/) }));
  const unlisted = [...declarations.keys()].filter(
    (name) => !groups.some(({ names }) => names.includes(name)),
  );
  if (unlisted.length > 0) throw new Error(`Add ${unlisted} to scripts/reference/groups.ts`);

  const contents = groups.map(
    ({ title, names }) =>
      `- [${title}](#${anchorOf(title)}): ${names.map((name) => `\`${name}\``).join(", ")}`,
  );
  const sections = groups.flatMap(({ title, introduction, names, omitsExamples }) => [
    `## ${title}`,
    introduction,
    ...names.flatMap((name) => entryFor(name, declarations.get(name) ?? [], omitsExamples)),
  ]);
  return `${[HEADER, contents.join("\n"), ...sections].join("\n\n")}\n`;
}

export function anchorOf(title: string): string {
  return title
    .toLowerCase()
    .replace(/[^\w -]/g, "")
    .replaceAll(" ", "-");
}

/** The paragraphs for one name. Of a function's overloads, it describes those that have an example. */
function entryFor(
  name: string,
  declarations: readonly ts.Declaration[],
  omitsExamples = false,
): string[] {
  const described = declarations.filter((node) => tagsOf(node, "example").length > 0);
  if (described.length === 0) throw new Error(`${name} has no example in its doc comment`);
  return [
    `### \`${name}\``,
    `\`\`\`text\n${signaturesOf(name, declarations).join("\n")}\n\`\`\``,
    ...described.flatMap((node, index) => [
      ...tagsOf(node, "deprecated").map((text) => `**Deprecated.** ${text}`),
      ...summaryOf(node)
        .split("\n\n")
        .filter((paragraph) => !SHARED_ADVICE.test(paragraph.replaceAll("\n", " "))),
      ...memberList(node),
      ...(index === 0 ? parameterList(declarations) : []),
      ...(omitsExamples ? [] : tagsOf(node, "example").map(withoutOwnImports)),
    ]),
  ];
}

function withoutOwnImports(example: string): string {
  return example.replace(/^import .* from "anyorder.*\n+/gm, "");
}

/** The `@param` tags of all the overloads. */
function parameterList(declarations: readonly ts.Declaration[]): string[] {
  const lines = declarations
    .flatMap((node) => ts.getAllJSDocTags(node, ts.isJSDocParameterTag))
    .map(({ name, comment }) => {
      const text = ts.getTextOfJSDocComment(comment) ?? "";
      return `- \`${name.getText()}\`: ${text.replace(/^- /, "").replace(/\s+/g, " ")}`;
    });
  return lines.length > 0 ? [lines.join("\n")] : [];
}

function memberList(node: ts.Declaration): string[] {
  const lines = membersOf(node).flatMap((member) => {
    const name = member.name?.getText() ?? "";
    const parameters = ts.isMethodSignature(member)
      ? `(${member.parameters
          .filter((one) => one.name.getText() !== "this")
          .map((one) => `${one.name.getText()}${one.questionToken ? "?" : ""}`)
          .join(", ")})`
      : "";
    const summary = summaryOf(member).replace(/\s+/g, " ");
    return summary && !name.includes("~") ? [`- \`${name}${parameters}\`: ${summary}`] : [];
  });
  return lines.length > 0 ? [lines.join("\n")] : [];
}

/** The members of an interface, or of a constant's object type. */
function membersOf(node: ts.Declaration): readonly ts.TypeElement[] {
  if (ts.isInterfaceDeclaration(node)) return node.members;
  const type = ts.isVariableDeclaration(node) ? node.type : undefined;
  return type && ts.isTypeLiteralNode(type) ? type.members : [];
}

function summaryOf(node: ts.Node): string {
  const comment = ts.getJSDocCommentsAndTags(node).filter(ts.isJSDoc).at(-1)?.comment;
  return ts.getTextOfJSDocComment(comment) ?? "";
}

function tagsOf(node: ts.Node, name: string): string[] {
  return ts
    .getJSDocTags(node)
    .filter(({ tagName }) => tagName.text === name)
    .map(({ comment }) => ts.getTextOfJSDocComment(comment) ?? "");
}
