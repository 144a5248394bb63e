import { describe, expect, test } from "vitest";
import { COMPILERS } from "../tools/compilers.js";
import { askEditor } from "../tools/editor.js";

const SETUP = `import { anyOrder, type AnyOrderArgs, type CheckedArgs, type EachOnce, slot } from "anyorder";
  const options = anyOrder({ method: slot(["GET", "POST"]).required(), cache: slot(["fresh", "stale"]), retries: slot("number").default(3) });
  declare function get<const Args extends AnyOrderArgs<typeof options>>(url: URL, ...args: CheckedArgs<typeof options, Args>): void;
  const parsed = options("GET");`;

describe.each(COMPILERS)("TypeScript %s", (compiler) => {
  test.each([
    ['options("‸")', ["GET", "POST", "fresh", "stale"]],
    ['options("GET", "‸")', ["fresh", "stale"]],
    ['options(1, "fresh", "‸")', ["GET", "POST"]],
    ['options("‸", 1, "POST")', ["fresh", "stale"]],
    ['options([1, "‸"])', ["GET", "POST", "fresh", "stale"]],
    ['options(1, "G‸")', ["GET"]],
    ["options(1, ‸)", ['"GET"', '"fresh"']],
    ["options(‸)", ['"GET"', '"fresh"']],
    ['options("GET", ‸)', ['"fresh"']],
    ['get(url, 1, "‸")', ["GET", "POST", "fresh", "stale"]],
    ['const all: EachOnce<"a" | "b" | "c"> = ["‸"]', ["a", "b", "c"]],
    ['const all: EachOnce<"a" | "b" | "c"> = ["a", "b", "‸"]', ["c"]],
  ])("completes %s", async (code, literals) => {
    const { completions } = await askEditor(compiler, `${SETUP}\n${code}`);
    expect(completions).toEqual(expect.arrayContaining(literals));
  });

  test("shows a parsed result as a plain object", async () => {
    const { hover } = await askEditor(compiler, `${SETUP}\npar‸sed`);
    expect(hover.replace(/\s+/g, " ")).toContain(
      'const parsed: { method: "GET" | "POST"; cache: "fresh" | "stale" | undefined; retries: number; }',
    );
  });
});
