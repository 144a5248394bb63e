import { spawn } from "node:child_process";
import { once } from "node:events";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type TypeScript from "typescript";
import {
  createMessageConnection,
  type MessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from "vscode-jsonrpc/node";
import { type Files, root } from "../../../scripts/shared/files.js";
import { packagePath } from "../packages.js";
import { inProject } from "../project.js";
import { COMPILER_OPTIONS, COMPILER_PACKAGES, type Compiler } from "./compilers.js";

export interface Answers {
  readonly completions: string[];
  readonly hover: string;
  /** The doc comment that the hover shows. */
  readonly documentation: string;
  /** Every signature that is offered for the call. */
  readonly signatures: string[];
  /** The index of the one that the editor selects. */
  readonly selected: number | undefined;
}

/** A file, and the place in it that is asked about. */
interface Question {
  readonly file: string;
  readonly text: string;
  readonly offset: number;
}

const CARET = "‸";

/** What an editor offers where each source has its caret. They share one session. */
export function askEditor(
  compiler: Compiler,
  sources: readonly string[],
  others: Files = {},
): Promise<Answers[]> {
  const files: Files = {
    ...others,
    "tsconfig.json": JSON.stringify({ compilerOptions: COMPILER_OPTIONS }),
  };
  for (const [index, source] of sources.entries()) files[`${index}.ts`] = source.replace(CARET, "");
  return inProject(files, async (directory) => {
    const questions = sources.map((source, index) => ({
      file: join(directory, `${index}.ts`),
      text: files[`${index}.ts`],
      offset: source.indexOf(CARET),
    }));
    return compiler === "7"
      ? askServer(directory, questions)
      : askService(compiler, directory, questions);
  });
}

function askService(compiler: Compiler, directory: string, questions: Question[]): Answers[] {
  const ts: typeof TypeScript = createRequire(import.meta.url)(
    packagePath(COMPILER_PACKAGES[compiler]),
  );
  const { options } = ts.convertCompilerOptionsFromJson(COMPILER_OPTIONS, directory);
  const service = ts.createLanguageService({
    fileExists: ts.sys.fileExists,
    readFile: ts.sys.readFile,
    getCompilationSettings: () => options,
    getCurrentDirectory: () => directory,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => questions.map(({ file }) => file),
    getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(ts.sys.readFile(path) ?? ""),
    getScriptVersion: () => "1",
  });
  return questions.map(({ file, offset }) => ({
    completions:
      service.getCompletionsAtPosition(file, offset, {})?.entries.map(({ name }) => name) ?? [],
    hover: ts.displayPartsToString(service.getQuickInfoAtPosition(file, offset)?.displayParts),
    documentation: ts.displayPartsToString(
      service.getQuickInfoAtPosition(file, offset)?.documentation,
    ),
    signatures:
      service
        .getSignatureHelpItems(file, offset, {})
        ?.items.map(
          ({ parameters }) =>
            `(${parameters.map(({ displayParts }) => ts.displayPartsToString(displayParts)).join(", ")})`,
        ) ?? [],
    selected: service.getSignatureHelpItems(file, offset, {})?.selectedItemIndex,
  }));
}

/** TypeScript 7 has its language service behind the Language Server Protocol. */
async function askServer(directory: string, questions: Question[]): Promise<Answers[]> {
  const server = spawn(
    process.execPath,
    [join(root, "node_modules/ts7/bin/tsc"), "--lsp", "--stdio"],
    { cwd: directory },
  );
  const closed = once(server, "close");
  const connection = createMessageConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  );
  connection.onRequest(() => null);
  connection.listen();

  try {
    await connection.sendRequest("initialize", {
      processId: process.pid,
      rootUri: pathToFileURL(directory).href,
      capabilities: { textDocument: { hover: { contentFormat: ["markdown"] } } },
    });
    await connection.sendNotification("initialized", {});
    const answers: Answers[] = [];
    for (const question of questions) answers.push(await askAbout(connection, question));
    return answers;
  } finally {
    connection.dispose();
    server.stdin.end();
    await closed;
  }
}

async function askAbout(
  connection: MessageConnection,
  { file, text, offset }: Question,
): Promise<Answers> {
  const uri = pathToFileURL(file).href;
  await connection.sendNotification("textDocument/didOpen", {
    textDocument: { uri, languageId: "typescript", version: 1, text },
  });
  const lines = text.slice(0, offset).split("\n");
  const position = { line: lines.length - 1, character: lines[lines.length - 1].length };
  const ask = <Answer>(method: string): Promise<Answer | null> =>
    connection.sendRequest(`textDocument/${method}`, { textDocument: { uri }, position });

  const list = await ask<{ items: { label: string }[] }>("completion");
  const hover = await ask<{ contents: { value: string } }>("hover");
  const help = await ask<{ signatures: { label: string }[]; activeSignature?: number }>(
    "signatureHelp",
  );
  return {
    completions: list?.items.map(({ label }) => label) ?? [],
    hover: /```\w+\n(.*?)```/s.exec(hover?.contents.value ?? "")?.[1] ?? "",
    documentation: hover?.contents.value.replace(/```.*?```/s, "").trim() ?? "",
    signatures: help?.signatures.map(({ label }) => label.replace(/^\w+|: \w+$/g, "")) ?? [],
    selected: help?.activeSignature,
  };
}
