// A wrong call of a `FunctionOf` gets one short error, at the first argument that no list can go on with.
// The oracle lists the calls at run time, and knows each argument's parameter.

import { arrangements, permutations, subsets } from "anyorder";
import fc from "fast-check";
import { expect, test } from "vitest";
import { COMPILERS, compile } from "../../test/support/compile/compilers.js";

/** No argument has the type of two of these. */
const PARAMETERS = [
  { type: "string", args: ['"a"'] },
  { type: "number", args: ["5"] },
  { type: "boolean", args: ["true"] },
  { type: "Date", args: ["new Date()"] },
  { type: "string[]", args: ['["a"]'] },
  { type: "(error: Error) => void", args: ["(error) => error.message", "(_: Error) => {}"] },
  {
    type: '{ mode: "x" | "y"; on?: (n: number) => void }',
    args: ['{ mode: "x" }', '{ mode: "y", on: (n) => n.toFixed() }', '{ mode: "y", on(n) { n; } }'],
  },
  { type: "{ step(size: number): void }", args: ["{ step: (size) => size }"] },
];

const MISFITS = [{ args: ["null"] }, { args: ['{ mode: "z", on: (n) => n }'] }];

/** The compiler infers nothing from these. If a call has no others, it gets the long error. */
const UNTYPED = ["(error) => error.message", "{ step: (size) => size }"];

const SHAPES = [
  { wrap: "Permutations<[$]>", mark: "", listsOf: permutations },
  { wrap: "Skippable<[$]>", mark: "?", listsOf: subsets },
  { wrap: "Arrangements<[$]>", mark: "", listsOf: arrangements },
];

const signature = fc.shuffledSubarray(PARAMETERS, { minLength: 1, maxLength: 4 }).chain((own) => {
  const argument = fc
    .oneof(
      { weight: 5, arbitrary: fc.constantFrom(...own) },
      fc.constantFrom(...PARAMETERS, ...MISFITS),
    )
    .chain((kind) => fc.record({ kind: fc.constant(kind), text: fc.constantFrom(...kind.args) }));
  return fc.record({
    own: fc.constant(own),
    shape: fc.constantFrom(...SHAPES),
    calls: fc.array(fc.array(argument, { maxLength: own.length + 1 }), {
      minLength: 8,
      maxLength: 8,
    }),
  });
});

/** The index of the argument to blame, which is the last if the call ends too soon, or `undefined` for a right call. */
function culpritIn(kinds: unknown[], lists: unknown[][]) {
  const goesOn = (length: number) =>
    lists.filter((list) => kinds.slice(0, length).every((kind, at) => list[at] === kind));
  const stuck = kinds.findIndex((_, at) => goesOn(at + 1).length === 0);
  if (stuck >= 0) return stuck;
  return goesOn(kinds.length).some(({ length }) => length === kinds.length)
    ? undefined
    : kinds.length - 1;
}

test.each(COMPILERS)(
  "each error stands at the wrong argument, on TypeScript %s",
  async (compiler) => {
    const seed = Number(process.env.SEED ?? 1) + Number(compiler) * 10;
    const drawn = fc.sample(signature, { seed, numRuns: 120, unbiased: true });
    const declarations = drawn.map(({ own, shape }, index) => {
      const elements = own.map(({ type }, at) => `p${at}${shape.mark}: ${type}`);
      return `declare const f${index}: A.FunctionOf<A.${shape.wrap.replace("$", `${elements}`)}, void>;`;
    });
    const calls = drawn.flatMap(({ own, shape, calls }, index) =>
      calls
        .filter((args) => args.length === 0 || args.some(({ text }) => !UNTYPED.includes(text)))
        .map((args) => ({
          declaration: declarations[index],
          parts: [`f${index}(`, ...args.map(({ text }) => `${text}, `), ");"],
          culprit: culpritIn(
            args.map(({ kind }) => kind),
            [...(shape.listsOf as any)(own)],
          ),
        })),
    );
    const head = `import type * as A from "anyorder"; ${declarations.join(" ")}`;
    const lines = calls.map(({ parts }) => parts.join(""));
    const { errors } = await compile(compiler, { "main.ts": [head, ...lines].join("\n") });
    expect(errors.filter((error) => error.startsWith("main.ts(1,"))).toEqual([]);

    const faults = calls.flatMap(({ declaration, parts, culprit }, index) => {
      const found = errors.filter((error) => error.startsWith(`main.ts(${index + 2},`));
      const blamed = found.map((error) => {
        const column = Number(/,(\d+)\)/.exec(error)?.[1]);
        return parts.findIndex((_, at) => parts.slice(0, at + 1).join("").length >= column) - 1;
      });
      // An arrow from the wrong argument on may have no types, which is one more error.
      const main = blamed.filter(
        (at, nth) => !(found[nth].includes("TS7006") && at >= Number(culprit)),
      );
      const isShort = found.every((error) => error.replace(/^.*?\): /, "").length <= 500);
      return isShort && `${main}` === `${culprit ?? ""}`
        ? []
        : [declaration, lines[index], ...found].join("\n");
    });
    expect(faults).toEqual([]);
    const wrong = calls.filter(({ culprit }) => culprit !== undefined).length;
    expect(Math.min(wrong, calls.length - wrong)).toBeGreaterThan(150);
  },
);
