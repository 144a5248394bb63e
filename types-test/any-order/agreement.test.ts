// Seeded slots and calls. The compiler judges each call by its types, and the parser is run on every
// value that those types allow.

import { anyOrder, arrayOf, callback, instanceOf, plainObject, product, slot } from "anyorder";
import fc from "fast-check";
import { expect, test } from "vitest";
import { COMPILERS } from "../../test/support/compile/compilers.js";
import { compileWarm } from "../../test/support/compile/warm.js";

/** Source text, and what it makes. Matchers of one family overlap, unless the later is `otherwise`. */
const FAMILIES: [string, unknown][][] = [
  [
    ['["fast", "slow"]', ["fast", "slow"]],
    ['"string"', "string"],
  ],
  [
    ["[1]", [1]],
    ['"number"', "number"],
  ],
  [
    ["instanceOf(Date)", instanceOf(Date)],
    ["plainObject<{ size?: number }>()", plainObject()],
  ],
  [["callback<() => void>()", callback()]],
  [['arrayOf("boolean")', arrayOf("boolean")]],
];

const TRAITS: [string, (given: any) => unknown][] = [
  ["", (given) => given],
  ["", (given) => given],
  [".required()", (given) => given.required()],
  [".many()", (given) => given.many()],
  [".many(2)", (given) => given.many(2)],
  [".required().many(2)", (given) => given.required().many(2)],
  [".defaultBy(() => 0)", (given) => given.defaultBy(() => 0)],
];

/** Source text, and a value for each way in which the parser may treat it. */
const ARGUMENTS: [string, unknown[]][] = [
  ['"fast"', ["fast"]],
  ['"other"', ["other"]],
  ["text", ["fast", "other"]],
  ["1", [1]],
  ["2", [2]],
  ["size", [1, 2]],
  ["textOrSize", ["fast", "other", 1, 2]],
  ["maybeSize", [1, 2, undefined]],
  ["undefined", [undefined]],
  ["new Date()", [new Date()]],
  ["{ size: 1 }", [{ size: 1 }]],
  ["dateOrOptions", [new Date(), {}]],
  ["() => {}", [() => {}]],
  ["[true]", [[true]]],
];

const family = (members: [string, unknown][]) =>
  fc.tuple(...members.map(() => fc.option(fc.constantFrom(...TRAITS), { freq: 4 }))).map((traits) =>
    members.flatMap(([text, matcher], index) => {
      const trait = traits[index];
      if (!trait) return [];
      const isOtherwise = index > 0 && traits[0];
      const made = slot(matcher as any);
      return [
        {
          text: `slot(${text})${isOtherwise ? ".otherwise()" : ""}${trait[0]}`,
          made: trait[1](isOtherwise ? made.otherwise() : made),
        },
      ];
    }),
  );

const call = fc.record({
  args: fc.array(fc.constantFrom(...ARGUMENTS), { maxLength: 4 }),
  form: fc.constantFrom("bare", "bare", "tuple", "spread"),
});

const draws = fc.sample(
  fc.record({
    families: fc.tuple(...FAMILIES.map(family)),
    size: fc.integer({ min: 1, max: 5 }),
    calls: fc.array(call, { minLength: 25, maxLength: 25 }),
  }),
  { seed: Number(process.env.SEED ?? 1), numRuns: 60 },
);

/** The parser names a value that fits no slot, and the compiler underlines it instead. */
const withoutValue = (fault?: string) => fault?.replace(/^.* (?=fits no slot)/, "this argument ");

function faultOf(parse: any, args: unknown[]) {
  try {
    parse(...args);
    return undefined;
  } catch (error) {
    return (error as Error).message.replace(/ \(.*/, "");
  }
}

const lines = [
  'import { anyOrder, arrayOf, callback, instanceOf, plainObject, slot } from "anyorder";',
  "declare const text: string, size: number, textOrSize: string | number, maybeSize: number | undefined;",
  "declare const dateOrOptions: Date | { size?: number }, twos: 2[];",
];
/** By line: whether the call is right for all its values, and the parser's sentence if it has one value. */
const verdicts = new Map<number, { isRight: boolean; sentence?: string }>();

for (const [index, { families, size, calls }] of draws.entries()) {
  const slots = families.slice(0, size).flat();
  const parse = anyOrder(
    Object.fromEntries(slots.map(({ made }, name) => [`s${name}`, made])) as any,
  );
  lines.push(
    `const f${index} = anyOrder({ ${slots.map(({ text }, name) => `s${name}: ${text}`)} });`,
  );

  for (const { args, form } of calls) {
    const texts = args.map(([text]) => text);
    const rows: unknown[][] = [...product(args.map(([, values]) => values))];
    // An empty array fits `arrayOf`, and a lone one may be read as the tuple.
    const isTuple = form === "tuple" && args.length > 0;
    const faults = rows.map((row) => faultOf(parse, isTuple ? [row] : row));
    let isRight = faults.every((fault) => !fault);
    if (form === "spread") {
      if (texts.includes("[true]")) continue;
      // A spread's length is left to the run time: it must fit, and may fill a required slot.
      const fits = !faultOf(parse, [2])?.includes("fits no slot");
      isRight = fits && rows.every((row) => !faultOf(parse, row) || !faultOf(parse, [...row, 2]));
      texts.push("...twos");
    }
    const line = lines.push(`f${index}(${isTuple ? `[${texts}]` : texts});`);
    verdicts.set(line, {
      isRight,
      sentence: rows.length === 1 && form !== "spread" ? withoutValue(faults[0]) : undefined,
    });
  }
}

test.each(COMPILERS)("the compiler and the parser agree on TypeScript %s", async (compiler) => {
  const right = [...verdicts.values()].filter(({ isRight }) => isRight);
  expect(Math.min(right.length, verdicts.size - right.length)).toBeGreaterThan(150);

  const { errors } = await compileWarm(compiler, { "main.ts": lines.join("\n") });
  // TypeScript 5.4 explains a pair of types only the first time that they clash.
  const headline = (error: string) => /error TS.*/.exec(error)?.[0];
  const explained = (error: string) => errors.find((first) => headline(first) === headline(error));
  const errorAt = new Map(
    errors.map((error) => [
      Number(/\((\d+),/.exec(error)?.[1]),
      compiler === "5.4" && !error.includes("\n") ? explained(error) : error,
    ]),
  );
  const disagreements = lines.flatMap((code, index) => {
    const { isRight = true, sentence } = verdicts.get(index + 1) ?? {};
    const error = errorAt.get(index + 1);
    const agrees = isRight ? !error : error?.includes(sentence ?? "");
    return agrees ? [] : [{ code, sentence, error }];
  });
  expect(disagreements).toEqual([]);
});
