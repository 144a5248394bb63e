import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { COMPILER_OPTIONS } from "../support/compile/compilers.js";
import { inProject } from "../support/project.js";

const STRUCK_OUT = ['product({ size: ["s"], label: "OK" });', 'covering({ label: "OK" });'];

const LINES = [
  'import { type Axes, product } from "anyorder";',
  'import { covering } from "anyorder/testing";',
  'product({ size: ["s"], label: new Set(["OK"]) });',
  'product([[1, 2], "ab"]);',
  "export const rows = <const Given extends Axes<Given>>(axes: Given) => [product(axes), covering(axes)];",
  ...STRUCK_OUT,
];

test("an editor strikes out a bare string as a named axis, and nothing else", async () => {
  const source = LINES.join("\n");
  const struck = await inProject({ "main.ts": source }, async (directory) => {
    const file = join(directory, "main.ts");
    const service = ts.createLanguageService({
      ...ts.sys,
      useCaseSensitiveFileNames: () => true,
      getCompilationSettings: () =>
        ts.convertCompilerOptionsFromJson(COMPILER_OPTIONS, directory).options,
      getDefaultLibFileName: ts.getDefaultLibFilePath,
      getScriptFileNames: () => [file],
      getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(ts.sys.readFile(path) ?? ""),
      getScriptVersion: () => "1",
    });
    return service
      .getSuggestionDiagnostics(file)
      .filter(({ reportsDeprecated }) => reportsDeprecated);
  });
  expect(struck.map(({ start }) => LINES[source.slice(0, start).split("\n").length - 1])).toEqual(
    STRUCK_OUT,
  );
});
