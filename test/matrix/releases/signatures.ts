// Random signatures with `Skippable` and `Overloaded`: their calls, their wrappers and their bodies.

import { beforeAll, describe, expect, test } from "vitest";
import { type Change, withChangedBuild } from "../../support/builds.js";
import type { Compiler } from "../../support/compile/compilers.js";
import {
  type Parameter,
  randomSignatures,
  type Signature,
} from "../../support/overloads/random-signatures.js";
import {
  changedResults,
  type Results,
  resultsOf,
  type Use,
  usesOf,
} from "../../support/overloads/signature-uses.js";
import { IS_WHOLE_MATRIX } from "../../support/packages.js";
import { isBefore, isLatest, type Release, seed } from "./release.js";

const COMPILERS: Compiler[] = IS_WHOLE_MATRIX ? ["5.9", "7"] : ["7"];

const uses = randomSignatures(seed, 80).flatMap(usesOf);
const today: { [compiler in Compiler]?: Promise<Results> } = {};

const isBare = ({ text }: Parameter) => text === "T" || text === "T | null";
const isWide = ({ text }: Parameter) => ["object", "unknown", "any"].includes(text);
const isRest = ({ presence }: Parameter) => presence === "rest";
const isCallback = ({ text }: Parameter) => text.includes("=>");

function skippable({ parameters }: Signature) {
  return parameters.filter(({ presence }) => presence !== "required");
}

/** Whether it depends on `T` which parameters can be skipped. */
function dependsOnT(signature: Signature) {
  const parameters = skippable(signature);
  const has = (text: string) => parameters.some((parameter) => parameter.text === text);
  return parameters.some(isBare) || (has("T[]") && has("string[]"));
}

/** `[...Skippable<[value?: T]>, done: Done]`, which generic code cannot call. */
function isLoneTBeforeRequired(signature: Signature) {
  const [first, ...others] = skippable(signature);
  return signature.form === "callback last" && isBare(first) && others.length === 0;
}

/** How many callbacks follow the first parameter whose type is wide enough to take one. */
function callbacksAfterWide(signature: Signature) {
  const parameters = skippable(signature);
  const wide = parameters.findIndex(isWide);
  return wide === -1 ? 0 : parameters.slice(wide).filter(isCallback).length;
}

/** Whether docs/upgrading.md has a step of 0.6 for a use. */
function hasStep({ kind, signature, infers }: Use) {
  switch (kind) {
    case "call":
      return (
        (infers && dependsOnT(signature)) ||
        isLoneTBeforeRequired(signature) ||
        callbacksAfterWide(signature) > 1
      );
    case "body":
      return dependsOnT(signature) || callbacksAfterWide(signature) > 0;
    case "wrapper":
      return infers && dependsOnT(signature) && signature.parameters.some(isRest);
  }
}

/** The results of the uses that a release compiled, but for those that a later one has an upgrade step for. */
async function rightResults(release: Release, compiler: Compiler): Promise<Results> {
  return (await resultsOf(uses, compiler, release.built)).map((result, index) =>
    isBefore(release, "ab1a42e") && hasStep(uses[index]) ? undefined : result,
  );
}

async function changedUses(right: Results, after: Results) {
  return (await changedResults(right, after)).map(
    (index) => `${uses[index].code} gave ${right[index]}, and now ${after[index] ?? "an error"}`,
  );
}

/** A call no longer infers `T` from the lists that skip nothing. */
const PLANTED: Change = ["| Lists<Params, false>", ""];

export function compareSignatures(release: Release) {
  // The earlier releases have neither type.
  describe.skipIf(isBefore(release, "0bddb11")).each(COMPILERS)("TypeScript %s", (compiler) => {
    let right: Results;
    beforeAll(async () => {
      right = await rightResults(release, compiler);
    });

    test("its random signatures give the same results", async () => {
      today[compiler] ??= resultsOf(uses, compiler);
      for (const kind of ["call", "wrapper", "body"]) {
        const compared = uses.filter((use, index) => use.kind === kind && right[index]);
        expect(compared.length, kind).toBeGreaterThan(100);
      }
      expect(await changedUses(right, await today[compiler])).toEqual([]);
    });

    if (isLatest(release) && compiler === "7") {
      test("a fault in inference is caught", async () => {
        const after = await withChangedBuild(PLANTED, (build) => resultsOf(uses, compiler, build));
        expect(await changedUses(right, after)).not.toEqual([]);
      });
    }
  });
}
