// Writes a declaration as the reference shows it: without the private types, which mean nothing to a user.

import ts from "typescript";
import { GROUPS } from "./groups.js";

const SHOWN_SIGNATURES: string[] = GROUPS.flatMap(
  ({ signatures }) => signatures?.match(/\S.*/g) ?? [],
);

export function signaturesOf(name: string, declarations: readonly ts.Declaration[]): string[] {
  const ofTypes = declarations
    .filter((node) => ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node))
    .map(
      (node) =>
        `${ts.isInterfaceDeclaration(node) ? "interface" : "type"} ${name}${typeParametersOf(node)}`,
    );
  const ofValues = SHOWN_SIGNATURES.filter((signature) => /^\w+/.exec(signature)?.[0] === name);
  const isValue = declarations.some(
    (node) => ts.isFunctionDeclaration(node) || ts.isVariableDeclaration(node),
  );
  if (isValue && ofValues.length === 0) {
    throw new Error(`Add the signature of ${name} to scripts/reference/groups.ts`);
  }
  checkParameters(name, ofValues, declarations.filter(ts.isFunctionDeclaration));
  return [...ofTypes, ...ofValues];
}

function typeParametersOf(node: ts.TypeAliasDeclaration | ts.InterfaceDeclaration): string {
  const shown = (node.typeParameters ?? []).map(({ name, constraint, default: fallback }) => {
    const bound =
      constraint && !mentionsOwnType(constraint) ? ` extends ${constraint.getText()}` : "";
    if (!fallback) return `${name.text}${bound}`;
    return mentionsOwnType(fallback)
      ? `${name.text}?`
      : `${name.text}${bound} = ${fallback.getText()}`;
  });
  return shown.length > 0 ? `<${shown.join(", ")}>` : "";
}

/** Whether a type mentions one that its own file declares, and that may therefore be private. */
function mentionsOwnType(type: ts.TypeNode): boolean {
  const { text } = type.getSourceFile();
  const names = type.getText().match(/\b[A-Z]\w*/g) ?? [];
  return names.some((name) => new RegExp(`^(type|interface) ${name}\\b`, "m").test(text));
}

/** Throws unless each shown signature has the parameters of some overload, by name and in order. */
function checkParameters(
  name: string,
  shown: readonly string[],
  overloads: readonly ts.FunctionDeclaration[],
): void {
  if (overloads.length === 0) return;
  const namesIn = ({ parameters }: ts.FunctionDeclaration): string =>
    parameters
      .map((parameter) => parameter.name.getText())
      .filter((parameter) => parameter !== "none")
      .join();
  for (const signature of shown) {
    const [parsed] = ts.createSourceFile(
      "shown.ts",
      `function ${signature};`,
      ts.ScriptTarget.Latest,
      true,
    ).statements;
    if (
      ts.isFunctionDeclaration(parsed) &&
      overloads.some((real) => namesIn(real) === namesIn(parsed))
    )
      continue;
    throw new Error(`No overload of ${name} has the parameters of ${signature}`);
  }
}
