// What `FunctionOf` and an overload of `ExpectedArgs` say of a wrong call, and that they change no verdict.

import { permutations, subsets } from "anyorder";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { COMPILERS, compile, snapshotName } from "../../test/support/compile/compilers.js";

const IMPORT =
  'import type { ExpectedArgs, FunctionOf, Overloaded, Permutations, Skippable } from "anyorder";';

const LISTEN = [
  "port: number",
  "host: string",
  "options: { timeout?: number }",
  "done: (error: Error) => void",
];
const READ = [
  "path: string, done: (text: string) => void",
  "path: string, size: number, done: (text: string) => void",
];

const CALLS = `type Listen = Skippable<[${LISTEN.map((parameter) => parameter.replace(":", "?:"))}]>;
  type Read = ${READ.map((list) => `[${list}]`).join(" | ")};
  type Pad = Permutations<[text: string, width: number, atEnd: boolean]>;
  declare const textOrNumber: string | number;`;

/** TypeScript 5 and 6 print only the last overload's error if more than three fail, as 7 always does. */
const explained = (head: string, calls: string, result = ": void") =>
  `${`${head}(...args: ${calls})${result};`.repeat(3)}
  ${head}${result && "<Args extends unknown[]>"}(...args: ExpectedArgs<${calls}, Args>)${result};`;

const byHand = (name: string, lists: string[]) =>
  lists.map((list) => `declare function ${name}(${list}): void;`).join("");

const OURS = `${explained("declare function listen", "Listen")}
  ${explained("declare function read", "Read")}
  declare const pad: { ${explained("", "Pad")} };
  declare class Server<Args extends unknown[] = unknown[]> { ${explained("constructor", "Listen", "")} ${explained("listen", "Listen")} }
  declare const server: Server;`;

const AS_FUNCTIONS = `declare const listen: FunctionOf<Listen, void>, read: FunctionOf<Read, void>, pad: FunctionOf<Pad, void>;
  declare class Server<Args extends unknown[] = unknown[]> { ${explained("constructor", "Listen", "")} listen: typeof listen }
  declare const server: Server;`;

const BY_HAND = `${byHand("listen", subsets(LISTEN).map(String))} ${byHand("read", READ)}
  ${byHand("pad", permutations(["text: string", "width: number", "atEnd: boolean"]).map(String))}
  declare class Server { ${subsets(LISTEN)
    .map((list) => `constructor(${list});`)
    .join("")} listen: typeof listen }
  declare const server: Server;`;

/** Each call, with `‸` where its error must stand, and what the error must say. */
const WRONG: [call: string, says: string][] = [
  ['listen("localhost", ‸80)', "'80' is not assignable to parameter of type"],
  ['listen("a", ‸"b", (error) => error.message)', "(error: Error) => void"],
  ['pad("a", 1, ‸2)', "parameter of type 'boolean'"],
  ["pad(‸null, 1, true)", "string | number | boolean"],
  ["pad(‸textOrNumber, 1, true)", "spans several parameters"],
  ['listen("localhost", { ‸timeuot: 5 })', "Did you mean to write 'timeout'?"],
  ["listen({ timeout: 5, ‸timeuot: 5 }, () => {})", "Did you mean to write 'timeout'?"],
  ['listen(80, { ‸timeout: "5" })', "Type 'string' is not assignable to type 'number'"],
  ["listen(80, ‸(error: string) => error)", "Type 'Error' is not assignable to type 'string'"],
  ['pad("a", ‸1)', '"the call still needs": boolean'],
  ['read(‸"a")', '"the call still needs": number | ((text: string) => void)'],
  ["‸read()", '"the call still needs": string'],
  ['pad("a", 1, true, ‸1)', "No further argument may follow"],
  ["listen(80, (error) => error.message, ‸1)", "No further argument may follow"],
  ['new Server("localhost", { ‸timeuot: 5 })', "Did you mean to write 'timeout'?"],
  ['server.listen("localhost", ‸80)', "'80' is not assignable to parameter of type"],
];

/** Some types, and arguments that have them or nearly do. */
const TYPES: [type: string, ...args: string[]][] = [
  ["string", '"a"', "text", "textOrNumber"],
  ['"a" | "b"', '"a"', '"c"'],
  ["number", "1", "...numbers", "...pair"],
  ["true", "true", "flag"],
  ["false", "false", "flag"],
  ["number | undefined", "undefined", "anything", "nothingKnown"],
  ["{ a?: 1 }", "{ a: 1 }", "{ a: 1, b: 1 }", "{}", "both"],
  ["{ b: 1; c?: string[] }", "{ b: 1 }", '{ b: 1, c: ["a"] }', "{ b: 1, c: [1] }"],
  ["string[]", '["a"]', "[]", "[1]"],
  ["Set<string>", "new Set()", 'new Set(["a"])'],
  ["(size: number) => void", "(size) => size", "(size: string) => size", "() => {}"],
  ["{ on(size: number): void }", "{ on(size) { size; } }"],
  [
    "{ b: 1; on?: (size: number) => void }",
    "{ b: 1, on: (size) => size }",
    "{ b: 2, on: (size) => size }",
  ],
  ["((size: number) => void)[]", "[(size) => size]"],
  ["object", "shape"],
  ["unknown", "nothingKnown", "(size) => size"],
  ["{} | null | undefined", "nothingKnown", "{ b: 1, on: (size) => size }"],
];

const VALUES =
  `text: Text, shape: Shape, textOrNumber: string | number, flag: boolean, anything: any, nothingKnown: unknown,
  numbers: number[], pair: [1, "a"], both: { a: 1; b: 1 }`.replace("\n", "");

const list = fc.record({
  types: fc.array(fc.constantFrom(...TYPES), { maxLength: 3 }),
  last: fc.constantFrom("", "", "", "?", "..."),
});

/** Most calls have the arguments of one list, with a few taken from another place. */
const union = fc.array(list, { minLength: 1, maxLength: 4 }).chain((lists) => {
  const argumentOf = (types: typeof TYPES) =>
    fc.constantFrom(...types.flatMap(([, ...args]) => args));
  const near = argumentOf([...lists.flatMap(({ types }) => types), TYPES[5]]);
  const call = fc
    .constantFrom(...lists)
    .chain(({ types }) =>
      fc.tuple(
        fc.tuple(
          ...types.map((type) => fc.oneof({ weight: 4, arbitrary: argumentOf([type]) }, near)),
        ),
        fc.array(near, { maxLength: 1 }),
        fc.constantFrom(1, 2, 3, 3, 4),
      ),
    );
  return fc.tuple(fc.constant(lists), fc.array(call, { minLength: 10, maxLength: 10 }));
});

function tupleOf({ types, last }) {
  const elements = types.map(([type], at) => {
    if (at < types.length - 1 || !last) return type;
    return last === "?" ? `(${type})?` : `...(${type})[]`;
  });
  return `[${elements}]`;
}

describe.each(COMPILERS)("TypeScript %s", (compiler) => {
  async function errorsOf(declarations: string) {
    const setup = [IMPORT, CALLS, declarations].join("\n");
    const calls = WRONG.map(([call]) => `${call.replace("‸", "")};`);
    const { errors } = await compile(compiler, { "main.ts": [setup, ...calls].join("\n") });
    const first = setup.split("\n").length + 1;
    return WRONG.map((_, index) =>
      errors.flatMap((error) => {
        const [place, line, column] = /^main\.ts\((\d+),(\d+)\): /.exec(error) ?? [""];
        return Number(line) === first + index
          ? { column: Number(column), text: error.slice(place.length) }
          : [];
      }),
    );
  }

  test("a wrong call gets one short error, at its argument", async () => {
    const [ours, written] = [await errorsOf(OURS), await errorsOf(BY_HAND)];
    expect(ours).toEqual(
      WRONG.map(([call, says]) => [
        { column: call.indexOf("‸") + 1, text: expect.stringContaining(says) },
      ]),
    );
    expect(await errorsOf(AS_FUNCTIONS)).toEqual(ours);
    expect(ours.flat().filter(({ text }) => text.length > 500)).toEqual([]);

    const show = (label: string, errors: { column: number; text: string }[]) =>
      errors.map(({ column, text }) => `${"^".padStart(column)} ${label}\n${text}\n`).join("");
    const report = WRONG.map(
      ([call], at) =>
        `${call.replace("‸", "")}\n${show("ExpectedArgs", ours[at])}${show("by hand", written[at])}`,
    );
    await expect(report.join("\n")).toMatchFileSnapshot(
      `../diagnostics/overloads-${snapshotName(compiler)}.txt`,
    );
  });

  test("the manual's two mistakes in writing the type give the messages that it names", async () => {
    const main = `${IMPORT}
      export type Log = Skippable<[level?: number, message: string]>;
      export type Both = Permutations<"a" | "b">;
      export const log: [...Skippable<[level?: number]>, message: string] = ["a"];`;
    expect((await compile(compiler, { "main.ts": main })).errors).toEqual([
      expect.stringContaining("A required element cannot follow an optional element"),
      expect.stringContaining("does not satisfy the constraint 'readonly unknown[]'"),
    ]);
  });

  test("the stated limits: an implementation infers nothing, and arrows alone get the long error", async () => {
    const main = `${IMPORT} type Size = [string] | [number];
      const size: FunctionOf<Size, number> = (...args) => args.length;
      const kind: FunctionOf<Size, "text"> = (..._: Size) => "text";
      declare const later: FunctionOf<Permutations<[size: number, done: (code: number) => void]>, void>;
      later((code) => code);`;
    const { errors } = await compile(compiler, { "main.ts": main });
    expect(errors).toEqual([
      expect.stringContaining("implicitly has an 'any[]' type"),
      expect.stringContaining(`Type 'string' is not assignable to type '"text"'`),
      expect.stringContaining("Source has 1 element(s) but target requires 2"),
    ]);
  });

  test("random calls get the verdicts of the union alone", async () => {
    const numRuns = compiler === "7" ? 400 : 100;
    const seed = Number(process.env.SEED ?? 1) + Number(compiler) * 10;
    const drawn = fc.sample(union, { seed, numRuns, unbiased: true });
    const unions = drawn.map(([lists]) => lists.map(tupleOf).join(" | "));
    // A bare call might be an assertion, so the compiler would look at it again for each later use of a variable.
    const calls = drawn.flatMap(([, lists], at) =>
      lists.map(([args, more, length]) => `void f${at}(${[...args, ...more].slice(0, length)});`),
    );
    async function refusedBy(typeOf: (lists: string, at: number) => string) {
      const functions = unions.map((lists, at) => `declare const f${at}: ${typeOf(lists, at)};`);
      const head = `${IMPORT} ${functions.join(" ")} export function body<Text extends string, Shape extends { a: 1 }>(${VALUES}) {`;
      const { errors } = await compile(compiler, { "main.ts": [head, ...calls, "}"].join("\n") });
      const lines = new Set(
        errors
          .filter((error) => !error.includes("TS7006"))
          .map((error) => Number(/\((\d+),/.exec(error)?.[1])),
      );
      expect(lines.has(1)).toBe(false);
      return calls.map((_, index) => lines.has(index + 2));
    }
    const before = await refusedBy((lists) => `(...args: ${lists}) => void`);
    const refused = before.filter(Boolean).length;
    expect(Math.min(refused, calls.length - refused)).toBeGreaterThan(0.2 * calls.length);
    const changesIn = (after: boolean[]) =>
      calls.flatMap((call, index) =>
        before[index] === after[index]
          ? []
          : `${unions[Math.floor(index / 10)]} ${before[index] ? "now takes" : "now refuses"} ${call}`,
      );
    const withOverload = await refusedBy(
      (lists, at) =>
        `{ (...args: ${lists}): void; <${at % 2 ? "const " : ""}Args extends unknown[]>(...args: ExpectedArgs<${lists}, Args>): void }`,
    );
    expect(changesIn(withOverload)).toEqual([]);

    // Overloads differ from a union in the two ways that docs/overloads.md states.
    const asFunction = await refusedBy((lists) => `FunctionOf<${lists}, void>`);
    const isStated = /refuses .*new Set\(\)|\?\].* takes .*\.\.\.numbers/;
    expect(changesIn(asFunction).filter((change) => !isStated.test(change))).toEqual([]);
    const asOverloads = await refusedBy((lists) => `Overloaded<${lists}, void>`);
    expect(calls.filter((_, index) => asFunction[index] !== asOverloads[index])).toEqual([]);
  });
});
