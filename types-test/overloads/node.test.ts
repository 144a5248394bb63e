// Signatures from the real @types/node, rewritten with `Skippable`.

import { describe, expect, test } from "vitest";
import { COMPILERS, compile } from "../../test/support/compile/compilers.js";
import { askEditor } from "../../test/support/compile/editor.js";
import {
  callsWithout,
  NODE_CALLS,
  NODE_FUNCTIONS,
  NODE_SIGNATURES,
  nodeProgram,
} from "../../test/support/compile/node-calls.js";

const OPTIONS = { types: ["node"] };

test("each rewrite has few signatures, and no undefined written by hand", () => {
  const source = NODE_SIGNATURES["rewritten.ts"];
  const counts = NODE_FUNCTIONS.map((name) => source.split(`declare function ${name}`).length - 1);
  expect(counts).toEqual([1, 1, 1, 1, 3, 2, 1]);
  expect(source).not.toContain("undefined");
});

test("the originals have more", async () => {
  const answers = await askEditor(
    "5.9",
    NODE_FUNCTIONS.map(
      (name) => `/// <reference types="node" />
        import { ${name} } from "./original.js"; ${name}(‸)`,
    ),
    NODE_SIGNATURES,
  );
  expect(answers.map(({ signatures }) => signatures.length)).toEqual([9, 4, 6, 2, 8, 8, 4]);
});

describe.each(COMPILERS)("TypeScript %s", (compiler) => {
  test("by their types, no call is lost", async () => {
    expect((await compile(compiler, NODE_SIGNATURES, OPTIONS)).errors).toEqual([]);
  });

  test("nor is any real call", async () => {
    const acceptedBy = async (from: "original" | "rewritten") => {
      const { errors } = await compile(compiler, nodeProgram(from, NODE_CALLS), OPTIONS);
      expect(errors.filter((error) => !/^main\.ts\((?!1,)/.test(error))).toEqual([]);
      return callsWithout(errors);
    };
    const before = await acceptedBy("original");
    const after = await acceptedBy("rewritten");
    expect(new Set(before.map((call) => call.split("(")[0]))).toEqual(new Set(NODE_FUNCTIONS));
    expect(before.filter((call) => !after.includes(call))).toEqual([]);
    await expect(
      `${after.filter((call) => !before.includes(call)).join("\n")}\n`,
    ).toMatchFileSnapshot("node/gained-calls.txt");
  });
});
