import type { BannedModel } from "../test/support/covering/models.js";
import { PictRunner } from "./peers/index.js";

/** Loads PICT. What it returns runs PICT on a model whose bans each have two cells or more. */
export async function loadPict(): Promise<(model: BannedModel, strength: number) => number[][]> {
  const pict = await PictRunner.create();
  return ({ sizes, bans }, strength) => {
    const parameters = sizes.map((size, axis) => ({
      name: `a${axis}`,
      values: [...Array(size).keys()].join(),
    }));
    const constraints = bans.map(([[axis, value], ...others]) => {
      const condition = others.map(([at, wanted]) => `[a${at}] = ${wanted}`).join(" AND ");
      return `IF ${condition} THEN [a${axis}] <> ${value};`;
    });
    const { result } = pict.run(parameters, {
      constraintsText: constraints.join("\n"),
      options: { orderOfCombinations: strength },
    });
    return result.body.map((row) => row.map(Number));
  };
}
