import { spawn } from "node:child_process";
import { once } from "node:events";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type TypeScript from "typescript";
import {
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from "vscode-jsonrpc/node";
import { COMPILER_OPTIONS, COMPILER_PACKAGES, type Compiler } from "./compilers.js";
import { inProject, root } from "./project.js";

export interface Answers {
  readonly completions: string[];
  readonly hover: string;
}

const CARET = "‸";

/** What an editor offers where the source has a caret. */
export function askEditor(compiler: Compiler, source: string): Promise<Answers> {
  const text = source.replace(CARET, "");
  const files = {
    "main.ts": text,
    "tsconfig.json": JSON.stringify({ compilerOptions: COMPILER_OPTIONS }),
  };
  const offset = source.indexOf(CARET);
  return inProject(
    files,
    async (directory): Promise<Answers> =>
      compiler === "7"
        ? askServer(directory, text, offset)
        : askService(compiler, directory, offset),
  );
}

function askService(compiler: Compiler, directory: string, offset: number): Answers {
  const ts: typeof TypeScript = createRequire(import.meta.url)(COMPILER_PACKAGES[compiler]);
  const file = join(directory, "main.ts");
  const { options } = ts.convertCompilerOptionsFromJson(COMPILER_OPTIONS, directory);
  const service = ts.createLanguageService({
    fileExists: ts.sys.fileExists,
    readFile: ts.sys.readFile,
    getCompilationSettings: (): TypeScript.CompilerOptions => options,
    getCurrentDirectory: (): string => directory,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: (): string[] => [file],
    getScriptSnapshot: (path): TypeScript.IScriptSnapshot =>
      ts.ScriptSnapshot.fromString(ts.sys.readFile(path) ?? ""),
    getScriptVersion: (): string => "1",
  });
  return {
    completions:
      service.getCompletionsAtPosition(file, offset, {})?.entries.map(({ name }): string => name) ??
      [],
    hover: ts.displayPartsToString(service.getQuickInfoAtPosition(file, offset)?.displayParts),
  };
}

/** TypeScript 7 has its language service behind the Language Server Protocol. */
async function askServer(directory: string, text: string, offset: number): Promise<Answers> {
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
  connection.onRequest((): null => null);
  connection.listen();

  const uri = pathToFileURL(join(directory, "main.ts")).href;
  const lines = text.slice(0, offset).split("\n");
  const place = {
    textDocument: { uri },
    position: { line: lines.length - 1, character: lines[lines.length - 1].length },
  };
  try {
    await connection.sendRequest("initialize", {
      processId: process.pid,
      rootUri: pathToFileURL(directory).href,
      capabilities: {},
    });
    await connection.sendNotification("initialized", {});
    await connection.sendNotification("textDocument/didOpen", {
      textDocument: { uri, languageId: "typescript", version: 1, text },
    });
    const list = await connection.sendRequest<{ items: { label: string }[] } | null>(
      "textDocument/completion",
      place,
    );
    const hover = await connection.sendRequest<{ contents: { value: string } } | null>(
      "textDocument/hover",
      place,
    );
    return {
      completions: list?.items.map(({ label }): string => label) ?? [],
      hover: hover?.contents.value ?? "",
    };
  } finally {
    connection.dispose();
    server.stdin.end();
    await closed;
  }
}
