import { expect, test } from "vitest";
import { readFiles } from "../../scripts/shared/files.js";

test("no run-time test expects a type error, since none of them is compiled", () => {
  const files = Object.entries(readFiles("src", ".test.ts"));
  expect(files.length).toBeGreaterThan(20);
  expect(files.flatMap(([path, text]) => (text.includes("@ts-expect-error") ? path : []))).toEqual(
    [],
  );
});
