import {
  anyOrder,
  arrayOf,
  combinations,
  interleavings,
  type Matcher,
  permutations,
  permutationsWithReplacement,
  product,
  slot,
  subsets,
} from "anyorder";
import { format, type Repr, repr, System } from "anyorder/repr";
import { axesOf, range } from "../test/support/covering/models.js";
import { eachCombination, eachPermutation, eachRow, merges } from "./floors.js";
import {
  classes,
  filesize,
  generators,
  humanFormat,
  obliterator,
  prettyBytes,
  typed,
} from "./peers/index.js";

/** Does the work once, and returns how many results it made. */
export type Round = () => number;

export interface Contest {
  /** How many results a round must make. */
  readonly results: number;
  readonly contestants: Record<string, Round>;
}

export const FLOOR = "plain loop";

/** Every result is stored here, so that the engine cannot skip making it. */
export const sink: { last?: unknown } = {};

function drain(results: Iterable<unknown>): number {
  let count = 0;
  for (const result of results) {
    sink.last = result;
    count++;
  }
  return count;
}

/** For a library that yields one array again and again. */
function drainCopies(results: Iterable<unknown[]>): number {
  let count = 0;
  for (const result of results) {
    sink.last = result.slice();
    count++;
  }
  return count;
}

function visitAll(each: (visit: (result: unknown) => void) => void): number {
  let count = 0;
  each((result) => {
    sink.last = result;
    count++;
  });
  return count;
}

const CALLS = 200_000;

/** Whole numbers spread evenly over twelve orders of magnitude. */
const SIZES = range(1000).map((step) => Math.round(10 ** (step * 0.012)));

function callEach(call: (size: number, turn: number) => unknown): Round {
  return () => {
    for (let index = 0; index < CALLS; index++)
      sink.last = call(SIZES[index % SIZES.length], index);
    return CALLS;
  };
}

const STORED: Repr = JSON.parse(JSON.stringify(repr("B", true, System.IEC)));

const SI_PEERS: Record<string, Round> = {
  filesize: callEach((size) => filesize(size)),
  "pretty-bytes": callEach((size) => prettyBytes(size)),
  "human-format": callEach((size) => humanFormat(size, { unit: "B" })),
};

const IEC_PEERS: Record<string, Round> = {
  filesize: callEach((size) => filesize(size, { standard: "iec" })),
  "pretty-bytes": callEach((size) => prettyBytes(size, { binary: true })),
  "human-format": callEach((size) => humanFormat(size, { unit: "B", scale: "binary" })),
};

function formatting(
  call: (size: number, turn: number) => string,
  peers: Record<string, Round>,
): Contest {
  return { results: CALLS, contestants: { anyorder: callEach(call), ...peers } };
}

type Parse = (...args: unknown[]) => unknown;

type Form = "list" | "object";

/** A parser for a string, a number and a boolean. An object has a name of its own. */
function ours(form: Form, index: number): Parse {
  if (form === "list") return anyOrder(["string", "number", "boolean"]) as Parse;
  const name = `text${index}` as "text";
  return anyOrder({ [name]: slot("string"), size: slot("number"), flag: slot("boolean") }) as Parse;
}

/** typed-function has no notion of any order, so it gets all six, each making the same result. */
function theirs(form: Form): Parse {
  const isList = form === "list";
  const signatures: Record<string, Parse> = {
    "string, number, boolean": (text, size, flag) =>
      isList ? [text, size, flag] : { text, size, flag },
    "string, boolean, number": (text, flag, size) =>
      isList ? [text, size, flag] : { text, size, flag },
    "number, string, boolean": (size, text, flag) =>
      isList ? [text, size, flag] : { text, size, flag },
    "number, boolean, string": (size, flag, text) =>
      isList ? [text, size, flag] : { text, size, flag },
    "boolean, string, number": (flag, text, size) =>
      isList ? [text, size, flag] : { text, size, flag },
    "boolean, number, string": (flag, size, text) =>
      isList ? [text, size, flag] : { text, size, flag },
  };
  return typed(signatures);
}

/** Times one parser, after others of both forms have been used. They are made late, so that one can be alone. */
function parsing(make: typeof ours, form: Form, others: number): Round {
  let timed: Round | undefined;
  const roundOf = (parse: Parse): Round =>
    callEach((_, turn) => (turn % 2 ? parse(turn, "a", true) : parse(true, turn, "a")));
  return () => {
    for (let index = 1; !timed && index <= others; index++)
      roundOf(make(index % 4 ? "object" : "list", index))();
    timed ??= roundOf(make(form, 0));
    return timed();
  };
}

function parsers(form: Form, others: number): Contest {
  return {
    results: CALLS,
    contestants: {
      anyorder: parsing(ours, form, others),
      "typed-function": parsing(theirs, form, others),
    },
  };
}

const WORDS: string[] = ["a", "b", "c"];

function isWords(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((word) => typeof word === "string");
}

function parsingWords(matcher: Matcher): Round {
  const parse = anyOrder({ words: slot(matcher as typeof isWords), size: slot("number") });
  return callEach((size) => parse(WORDS, size));
}

export const CONTESTS: Record<string, Contest> = {
  "permutations of 9": {
    results: 362_880,
    contestants: {
      anyorder: () => drain(permutations(range(9))),
      "combinatorial-generators": () => drain(generators.permutations(range(9))),
      obliterator: () => drainCopies(obliterator.permutations(range(9))),
      "js-combinatorics": () => drain(new classes.Permutation(range(9))),
      [FLOOR]: () => visitAll((visit) => eachPermutation(9, visit)),
    },
  },
  "24 choose 6": {
    results: 134_596,
    contestants: {
      anyorder: () => drain(combinations(range(24), 6)),
      "combinatorial-generators": () => drain(generators.combinations(range(24), 6)),
      obliterator: () => drainCopies(obliterator.combinations(range(24), 6)),
      "js-combinatorics": () => drain(new classes.Combination(range(24), 6)),
      [FLOOR]: () => visitAll((visit) => eachCombination(24, 6, visit)),
    },
  },
  "subsets of 18": {
    results: 262_144,
    contestants: {
      anyorder: () => drain(subsets(range(18))),
      "combinatorial-generators": () => drain(generators.powerSet(range(18))),
      obliterator: () => drainCopies(obliterator.powerSet(range(18))),
      "js-combinatorics": () => drain(new classes.PowerSet(range(18))),
      [FLOOR]: () =>
        visitAll((visit) => {
          for (let size = 0; size <= 18; size++) eachCombination(18, size, visit);
        }),
    },
  },
  "product of 10^6": {
    results: 1_000_000,
    contestants: {
      anyorder: () => drain(product(axesOf("10^6"))),
      "combinatorial-generators": () => drain(generators.cartesianProduct(...axesOf("10^6"))),
      "js-combinatorics": () => drain(new classes.CartesianProduct(...axesOf("10^6"))),
      [FLOOR]: () => visitAll((visit) => eachRow(6, 10, visit)),
    },
  },
  "6 of 10, with repetition": {
    results: 1_000_000,
    contestants: {
      anyorder: () => drain(permutationsWithReplacement(range(10), 6)),
      "combinatorial-generators": () => drain(generators.permutationsWithReplacement(range(10), 6)),
      "js-combinatorics": () => drain(new classes.BaseN(range(10), 6)),
      [FLOOR]: () => visitAll((visit) => eachRow(6, 10, visit)),
    },
  },
  "interleavings of 10 and 10": {
    results: 184_756,
    contestants: {
      anyorder: () => drain(interleavings([range(10), range(10)])),
      "a recursive generator": () => drain(merges([range(10), range(10)])),
    },
  },
  '`format(x, "B", true)`': formatting((size) => format(size, "B", true), SI_PEERS),
  '`format(x, "B", true, System.IEC)`': formatting(
    (size) => format(size, "B", true, System.IEC),
    IEC_PEERS,
  ),
  "`format(x, storedRepr)`": formatting((size) => format(size, STORED), IEC_PEERS),
  "`format`, with other options on each call": formatting(
    (size, turn) => format(size, turn % 2 ? "b" : "B", true),
    SI_PEERS,
  ),
  "a call with three arguments, with a list of slots": parsers("list", 0),
  "a list of slots, after seven other parsers": parsers("list", 7),
  "a call with three arguments, with an object of slots": parsers("object", 0),
  "an object of slots, after seven other parsers": parsers("object", 7),
  'a call with an `arrayOf("string")` of three': {
    results: CALLS,
    contestants: {
      anyorder: parsingWords(arrayOf("string")),
      "a guard in its place": parsingWords(isWords),
    },
  },
  "permutations of 10": {
    results: 3_628_800,
    contestants: { anyorder: () => drain(permutations(range(10))) },
  },
  "35 choose 6": {
    results: 1_623_160,
    contestants: { anyorder: () => drain(combinations(range(35), 6)) },
  },
  "subsets of 22": {
    results: 4_194_304,
    contestants: { anyorder: () => drain(subsets(range(22))) },
  },
  "product of 10^7": {
    results: 10_000_000,
    contestants: { anyorder: () => drain(product(axesOf("10^7"))) },
  },
};

/** Contests whose second has at least ten times the results of the first. */
export const SCALED: readonly [string, string][] = [
  ["permutations of 9", "permutations of 10"],
  ["24 choose 6", "35 choose 6"],
  ["subsets of 18", "subsets of 22"],
  ["product of 10^6", "product of 10^7"],
];
