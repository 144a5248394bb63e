// The `Parameters` of every exported function.

import { expect, test } from "vitest";
import { root } from "../../../scripts/shared/files.js";
import { compile } from "../../support/compile/compilers.js";
import { load, type Release } from "./release.js";

/** For each function of a build, how many arguments its `Parameters` may have, or "none" if no call fits them. */
async function aritiesOf(functions: string[], build: string) {
  const main = [
    'import type * as A from "anyorder"; import type * as T from "anyorder/testing"; import type * as R from "anyorder/repr";',
    'type Lengths<List extends unknown[]> = List extends [...unknown[], never] ? "none" : List["length"];',
    ...functions.map(
      (name) => `({} as { is: \`\${Lengths<Parameters<typeof ${name}>>}\` }) satisfies 0;`,
    ),
  ];
  const { errors } = await compile("7", { "main.ts": main.join("\n") }, {}, build);
  expect(errors).toHaveLength(functions.length);
  return errors.map((error) => /\{ is: (.*?); \}/.exec(error)?.[1].split(" | ") ?? [error]);
}

export function compareParameters({ built }: Release) {
  test("the Parameters of each function still have every length that they had", async () => {
    const entries = {
      A: await load(built, "."),
      T: await load(built, "./testing"),
      R: await load(built, "./repr"),
    };
    const functions = Object.entries(entries).flatMap(([entry, exported]) =>
      Object.keys(exported)
        .filter((name) => typeof exported[name] === "function")
        .map((name) => `${entry}.${name}`),
    );
    const [before, after] = [await aritiesOf(functions, built), await aritiesOf(functions, root)];
    const lost = functions.flatMap((name, at) =>
      before[at].every((length) => length === '"none"' || after[at].includes(length))
        ? []
        : `${name} took ${before[at]}, and takes ${after[at]}`,
    );
    expect(lost).toEqual([]);
  });
}
