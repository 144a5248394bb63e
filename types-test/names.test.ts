// For every public name, a hover on a typical use and the error for a typical mistake. Neither may
// show a private name. When a snapshot changes, read it as someone who has not seen the source.

import { describe, expect, test } from "vitest";
import { COMPILERS, compile } from "../test/support/compile/compilers.js";
import { askEditor } from "../test/support/compile/editor.js";
import { DECLARATIONS, PUBLIC_NAMES } from "../test/support/docs/names.js";
import { argumentText, USAGES } from "../test/support/operations.js";
import { IS_MATRIX, IS_WHOLE_MATRIX } from "../test/support/packages.js";

/** Names that are not exported, but are there to be read. */
const READABLE = [
  ...["MustInclude", "MustIncludeKey", "Including", "IncludingKey", "Missing", "Repeated"],
  ...[
    "MustNotRepeat",
    "MustNotRepeatKey",
    "AllDifferent",
    "RefusedUnless",
    "RefusedUntil",
    "Next",
    "NeedsNext",
  ],
  ...[
    "StandardSchema",
    "SchemaMatcher",
    "TypeGuard",
    "SizeRange",
    "AnyValue",
    "AnyList",
    "AnyClass",
    "VariantTable",
    "ReprSlots",
    "StringObject",
    "ObjectLiteral",
    "NonIterableObject",
  ],
];

const PRIVATE = DECLARATIONS.flatMap((text) => [
  ...text.matchAll(/^(?:declare )?(?:type|interface) ([\w$]+)/gm),
])
  .map(([, name]) => name)
  .filter((name) => !PUBLIC_NAMES.includes(name) && !READABLE.includes(name));

/** Outside string literals. A mark such as `"~plain"` is private too. `"~standard"` is Standard Schema's.
 * `"~slots"` is let through: where a parser's variants are wrong, the compiler also says why the parser is no
 * table of variants. */
function privateNamesIn(text: string) {
  const words = text.replace(/"(?:[^"\\\n]|\\.)*"/g, "").match(/[\w$]+/g) ?? [];
  return [
    ...new Set(words.filter((word) => PRIVATE.includes(word))),
    ...(text.match(/"~(?!slots|standard)\w+"/g) ?? []),
  ];
}

const SETUP = `import { ${PUBLIC_NAMES.join(", ")} } from "./all.js";
import * as mini from "anyorder/mini";
type Column = "email" | "id" | "name";
type Six = [1, 2, 3, 4, 5, 6];
const connect = anyOrder({ host: slot("string").required(), retries: slot("number").default(3) });
declare function wrapper<const Args extends AnyOrderArgs<typeof connect>>(...args: CheckedArgs<typeof connect, Args>): void;
declare function grant<const Text extends string>(text: CheckedWords<Text, "read" | "write">): void;
declare const stored: unknown;
declare const pad: FunctionOf<[text: string] | [size: number, fill: string], string>;
declare const schema: { "~standard": { validate: (value: unknown) => Promise<{ value: 1 }> } };`;

const ALL = ["", "/testing", "/repr"]
  .map((entry) => `export * from "anyorder${entry}";`)
  .join("\n");

const typical = (usage) => argumentText(usage, "[1, 2]", "2", '["a"]');

const ENUMERATION_TYPES = new Set(
  USAGES.flatMap((usage) =>
    [usage.type, usage.resultType].map((type) => `${type}<${typical(usage)}>`),
  ),
);

/** A type, and a value that it must reject. */
const TYPES: [type: string, wrong?: string][] = [
  ...[...ENUMERATION_TYPES].map((type): [string, string] => [type, "[3, 1]"]),
  ["Permutations<[string, number]>", "[1, 2]"],
  ["Permutations<Six, 2>", "[1, 1]"],
  ["PermutationOf<[...Six, 7]>", "[1]"],
  ["Combinations<[1, 2, 3], 2>", "[2, 1]"],
  ["CombinationOf<Six, 5>", "[1, 2, 3, 4, 4]"],
  ["CombinationWithReplacementOf<Six, 2>", "[2, 1]"],
  ["PermutationWithReplacementOf<Six, 4>", "[1]"],
  ["Interleavings<[[from: string, to: string], [force: boolean]]>", '[true, "a"]'],
  ["InterleavingOf<[Six, [7, 8, 9], [0, 0, 0]]>", "[1]"],
  ["Subsets<{ a: 1; b: 2 }, { min: 1 }>", "{}"],
  ["SubsetOf<Six>", "[2, 1]"],
  ["Arrangements<[1, 2], { min: 1 }>", "[]"],
  ["ArrangementOf<Six>", "[7]"],
  ["Product<{ a: Six; b: [true] }>", "{ a: 1 }"],
  ["ProductOf<{ a: Six; b: Six; c: Six; d: Six }>", "{ a: 1 }"],
  ["ProductOf<string[][]>", "[1]"],
  ["Variants<[1 | 2, boolean]>", "[3, true]"],
  ['Variants<{ a: 1 | 2; b: boolean }, "a">', "{ a: 1 }"],
  ["UnionPermutations<1 | 2>", "[1, 1]"],
  ["Axes<{ a: [1] }>", "{ a: 1 }"],
  ["Sequence<[1]>", "subsets([1])"],
  ["EachOnce<Column>", '["id", "name"]'],
  ['EachOnce<{ id: 1 | 2 }, "id">', "[{ id: 1 }, { id: 1 }]"],
  ["AtMostOnce<Column>", '["id", "id"]'],
  ['AtMostOnce<{ id: 1 | 2 }, "id">', "[{ id: 1 }, { id: 1 }]"],
  ["Exhaustive<boolean>", "[true]"],
  ["Distinct<[1, 1]>", "[1, 1]"],
  ["IsPermutationOf<[1, 2], [2, 1]>", "false"],
  ['WordPermutations<"a" | "b">', '"a"'],
  ['WordArrangements<"a" | "b">', '"a a"'],
  ['WordSubsets<["a", "b"]>', '"b a"'],
  // biome-ignore lint/suspicious/noTemplateCurlyInString: it is a template literal type.
  ["WordArrangements<`${number}px`>", '"1px"'],
  ['CheckedWords<"a a", "a">', '"a a"'],
  ['Refused<"why">'],
  ["Calls<typeof connect>", '["a", "b"]'],
  ['GivenArgs<typeof connect, ["a"]>', '{ host: "b", retries: undefined }'],
  ['GivenArg<typeof connect, ["a"], "host">', '"b"'],
  ["AnyOrderArgs<typeof connect>", "1"],
  ["CheckedArgs<typeof connect, [string]>", "[1]"],
  ["AnyOrder<{ size: Slot<number, number> }, string>", "1"],
  ["Slot<number, number>"],
  ["InstanceOf<typeof Date>", "1"],
  ["PlainObject<{ a: 1 }>"],
  ["Callback<() => void>"],
  ['Matched<["a", "b"], "input">', '"c"'],
  ["Case<{ a: [1]; b: [2] }>", '{ name: "", args: [1, 1], given: {} }'],
  ["CasesOptions", "{ strenght: 2 }"],
  ["RequiredSlots<{ a: [1] }, true>", '"b"'],
  ["CoveringRow<{ a: [1, 2] }>", "{ a: 3 }"],
  ["CoveringOptions<[number]>", "{ strength: true }"],
  ["FullCoveringOptions<[number]>", "{ strength: true }"],
  ["Rejected<(text: string) => void, [string] | [1]>", "[2]"],
  ["Accepted<(text: string) => void, [string] | [1]>", "[1]"],
  ["Exactly<string>"],
  ["Rejected<(text: string) => any, [string], Exactly<string>>", "[2]"],
  ["Skippable<[port?: number, host?: string]>", '["a", 1]'],
  ["Skippable<[port?: number, ...hosts: string[]]>"],
  ["Overloaded<[text: string] | [size: number], void>", "1"],
  ["FunctionOf<[text: string] | [size: number], void>", "1"],
  ["OverloadParameters<{ (text: string): 1; (size: number): 2 }>", "[true]"],
  ["OverloadReturnType<{ (text: string): 1; (size: number): 2 }, [string]>", "2"],
  ["OverloadReturnType<(text: string) => 1, [number]>", "1"],
  ["ExpectedArgs<[text: string, size: number], [string]>", '["a"]'],
  ["LostCalls<(text: string, size?: number) => 1, (text: string) => 1>", "[true]"],
  ["Repr", "{}"],
  ["Matcher", '"object"'],
];

/** A right call, and a wrong one. */
const CALLS: [right: string, wrong?: string][] = [
  ...USAGES.map((usage): [string, string] => [
    `${usage.name}(${typical(usage)})`,
    `${usage.name}(${argumentText(usage, "3", "2")})`,
  ]),
  ["permutations([1, 2, 3, 4, 5], 2)"],
  ["combinations([1, 2, 3], 2)", 'combinations([1], "2")'],
  ['interleavings([[1, 2], ["a"]])', "interleavings([1, 2])"],
  ["subsets([1, 2])", "subsets([1], { mn: 1 })"],
  ["subsets({ a: 1 })"],
  ['product([[1, 2], ["a"]])', "product([[1], 2])"],
  ["product({ a: [1, 2], b: [true] })", "product<{ a: number }>({ a: 1 })"],
  ["isPermutationOf([1], [1])", "isPermutationOf([1], 1)"],
  ["eachOnce(stored, [1, 2])", 'eachOnce(stored, "ab")'],
  ['atMostOnce(stored, [1, 2], "id")', "atMostOnce(stored)"],
  ["exhaustive(stored, [1, 2])", "exhaustive(stored, 1)"],
  ['splitWords("a", ["a", "b"])', "splitWords(1, [])"],
  ['grant("read")', 'grant("read wr")'],
  ['anyOrder({ on: slot("boolean") })', 'anyOrder({ on: "boolean" })'],
  ['anyOrder(["string", "number"], (name, age) => name + age)', 'anyOrder(["string", "string"])'],
  ['anyOrder(["string", slot("number")])', 'anyOrder(["string", "number"])("a", "b")'],
  ['connect("a")', 'connect("a", { name: 1 })'],
  ["connect.bind(undefined)", "connect.bind(undefined, 1)"],
  ['wrapper("a")', "wrapper()"],
  ["pad.bind(null)", 'pad("a", { a: 1 })'],
  ['slot("string").or("number").many()', 'slot("string").default(1)'],
  ["slot(instanceOf(Date))", "instanceOf(1)"],
  ["slot(plainObject<{ a?: 1 }>())", "anyOrder({ a: slot(plainObject<{ a?: 1 }>()) })({ b: 1 })"],
  ["slot(anyObject<{ a?: 1 }>())", "anyOrder({ a: slot(anyObject<{ a?: 1 }>()) })({ a: 2 })"],
  ["slot(callback<(code: number) => void>())", "callback<1>()"],
  ['slot(arrayOf("string"))', 'arrayOf("text")'],
  ["callback<() => void>()"],
  ['mini.slot(mini.plainObject<{ a?: 1 }>()).or("string")', "mini.slot(schema)"],
  ['mini.arrayOf("string")', "mini.arrayOf(schema)"],
  ['mini.anyOrder(["string", mini.slot("number")])', 'mini.anyOrder(["string", schema])'],
  [
    'mini.anyOrder({ on: mini.slot("boolean") })',
    'mini.anyOrder({ a: slot("string"), b: slot("string") })',
  ],
  ["cases({ a: [1], b: [2] }).toArray()[0].args", "cases({ a: 1 })"],
  ["cases({ a: [1] }, { required: true })", 'cases({ a: [1] }, { required: ["b"] })'],
  [
    "cases(repr, { unit: [], system: [System.SI], precision: [], separator: [] })",
    "cases(repr, {})",
  ],
  ['cases(connect, { host: ["a"], retries: [1] })', 'cases(connect, { host: ["a"] })'],
  [
    'wrongCases(connect, { host: ["a"], retries: [1] })',
    "wrongCases(connect, { host: [1], retries: [1] })",
  ],
  ["covering({ a: [1, 2], b: [true] })", "covering({ a: [1] }, { include: [{ a: 2 }] })"],
  ["coverage({ a: [1, 2] }, [])", "coverage({ a: [1] }, [1])"],
  [
    "covering({ a: [1], b: [2] }, { optional: ['a'] })",
    "covering({ a: [1] }, { optional: ['b'] })",
  ],
  ["covering({ a: [1] }, { strength: 1 })", "covering({ a: [1] }, { strenght: 1 })"],
  ["subsets({ a: 1 }, { max: 1 })", "subsets(new Date())"],
  ["cases({ a: { one: 1 } }).toArray()[0].variants"],
  [
    "causes({ a: [1, 2] }, [], ({ a }) => a > 1)",
    "causes({ a: [1] }, [], (row: { a: string }) => row)",
  ],
  ["shrink([1, 2], (part) => part.length < 1)", "shrink(1, () => true)"],
  ["coveringOrders([[1, 2], [3]])", "coveringOrders([[1]], { strenght: 3 })"],
  ['repr("B")', 'repr("B", "b")'],
  ['format(1, "B")', "format(1, true, true)"],
  ['Unit.from("B")', "Unit.from(1)"],
  ["System.IEC", "System.ISO"],
  ["Precision.from(1)", 'Precision.from("1")'],
  ["Separator.Yes", "Separator.from(1)"],
];

const USES = [
  ...TYPES.map(([type]) => `declare const sh‸own: ${type};`),
  ...CALLS.map(([right]) => `const sh‸own = ${right};`),
  'con‸nect("a");',
  'const shown = mini.sl‸ot("string");',
  'const shown = mini.any‸Order(["string"]);',
  'wrap‸per("a", 1);',
];

const MISTAKES = [
  ...TYPES.flatMap(([type, wrong]) => (wrong ? [`{ const value: ${type} = ${wrong}; }`] : [])),
  ...CALLS.flatMap(([, wrong]) => wrong ?? []),
];

test("every public name is tried, and a private one would be noticed", () => {
  const tried = USES.join(" ") + SETUP.slice(SETUP.indexOf("\n"));
  expect(PUBLIC_NAMES.length).toBeGreaterThan(70);
  expect(PUBLIC_NAMES.filter((name) => !new RegExp(`\\b${name}\\b`).test(tried))).toEqual([]);
  expect(privateNamesIn('LookUp<[1], { "~plain": 1 }>')).toEqual(["LookUp", '"~plain"']);
});

/** The snapshots are of this compiler, so the quick part of the matrix runs it, and no other. */
const RECORDED = "5.9";

describe.each(IS_MATRIX && !IS_WHOLE_MATRIX ? ([RECORDED] as const) : COMPILERS)(
  "TypeScript %s",
  (compiler) => {
    async function check(kind: string, codes: string[], texts: string[]) {
      const report = codes.map((code, index) => `${code.replace("‸", "")}\n${texts[index]}\n`);
      if (compiler === RECORDED)
        await expect(report.join("\n")).toMatchFileSnapshot(`diagnostics/${kind}.txt`);
      const leaks = codes.map((code, index) =>
        [code, ...privateNamesIn(texts[index])].join(" shows "),
      );
      expect(leaks.filter((leak, index) => leak !== codes[index])).toEqual([]);
    }

    test("hovers", async () => {
      const sources = USES.map((use) => `${SETUP}\n${use}`);
      const answers = await askEditor(compiler, sources, { "all.ts": ALL });
      const hovers = answers.map(({ hover }) => hover.replace(/\s+/g, " "));
      expect(
        hovers.filter(
          (hover) => !/shown|connect|wrapper|slot|anyOrder/.test(hover) || /: any$/.test(hover),
        ),
      ).toEqual([]);
      await check("hovers", USES, hovers);
    });

    test("errors", async () => {
      const { errors } = await compile(compiler, {
        "all.ts": ALL,
        "main.ts": [SETUP, ...MISTAKES].join("\n"),
      });
      const first = SETUP.split("\n").length + 1;
      const texts = MISTAKES.map((_, index) =>
        errors
          .filter((error) => error.startsWith(`main.ts(${first + index},`))
          .map((error) => error.replace(/^.*?: /, ""))
          .join("\n"),
      );
      expect(MISTAKES.filter((_, index) => !texts[index])).toEqual([]);
      await check("mistakes", MISTAKES, texts);
    });
  },
);
