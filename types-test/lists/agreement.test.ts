// Every short list is put to each list type and to its function, which must agree.

import { atMostOnce, eachOnce, exhaustive, product } from "anyorder";
import { expect, test } from "vitest";
import { COMPILERS } from "../../test/support/compile/compilers.js";
import { compileWarm } from "../../test/support/compile/warm.js";

const members = ["a", "b", 0];
const lists = [0, 1, 2, 3, 4].flatMap((length) => [
  ...product(Array(length).fill([...members, "x"])),
]);

function passes(check: any, ...args: unknown[]) {
  try {
    return Boolean(check(...args));
  } catch {
    return false;
  }
}

const statements = Object.entries({
  EachOnce: eachOnce,
  AtMostOnce: atMostOnce,
  Exhaustive: exhaustive,
}).flatMap(([type, check]) =>
  lists.flatMap((list) => {
    const objects = list.map((id) => ({ id }));
    return [
      [
        `${JSON.stringify(list)} as const satisfies A.${type}<Member>;`,
        passes(check, list, members),
      ],
      [
        `${JSON.stringify(objects)} as const satisfies A.${type}<{ id: Member }, "id">;`,
        passes(check, objects, members, "id"),
      ],
    ];
  }),
);

test.each(COMPILERS)("list types and functions agree on TypeScript %s", async (compiler) => {
  const header = 'import type * as A from "anyorder"; type Member = "a" | "b" | 0;';
  const { errors } = await compileWarm(compiler, {
    "main.ts": [header, ...statements.map(([code]) => code)].join("\n"),
  });
  const rejected = new Set(errors.map((error) => Number(/\((\d+),/.exec(error)?.[1]) - 2));
  expect(statements.filter(([, isRight]) => isRight).length).toBeGreaterThan(100);
  expect(statements.filter(([, isRight], index) => isRight === rejected.has(index))).toEqual([]);
});
