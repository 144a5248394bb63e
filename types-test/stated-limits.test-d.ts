// What the manual says does not work, each beside the way round it that the manual gives.

import {
  anyOrder,
  arrayOf,
  type Calls,
  type Interleavings,
  instanceOf,
  type Permutations,
  type Skippable,
  type Subsets,
  slot,
  subsets,
  type Variants,
} from "anyorder";
import type { Accepted, Rejected } from "anyorder/testing";
import { expectTypeOf } from "expect-type";
import type { ExclusifyUnion } from "type-fest";

// An unsplit tuple as its `Variants`
type Five = 1 | 2 | 3 | 4 | 5;
type Fits<Row extends unknown[]> = [Row] extends [Variants<Row>] ? true : false;
expectTypeOf<Fits<[Five, Five]>>().toEqualTypeOf<true>();
expectTypeOf<Fits<[Five, Five | 6]>>().toEqualTypeOf<false>();
expectTypeOf<Fits<[string | number, string | boolean]>>().toEqualTypeOf<false>();
// @ts-expect-error: generic
export const split = <Row extends [boolean]>(row: Row): Variants<Row> => row;

// A higher-order function
declare function debounce<Fn extends (...args: never) => unknown>(
  fn: Fn,
): (...args: Parameters<Fn>) => void;
const parse = anyOrder({ host: slot("string"), port: slot("number") });
const list = anyOrder([slot("string"), slot("number")]);
debounce(parse)(1, 2);
// @ts-expect-error: a wrapper keeps the checks
debounce((...args: Calls<typeof parse>) => parse(args))(1, 2);
// @ts-expect-error: and so does the list form
debounce(list)(1, 2);

// A wrapper beside a slot for arrays
const find = anyOrder({ tags: slot(arrayOf("string")), name: slot("string").required() });
export const wrapper = (...args: Calls<typeof find>) => find(...args, undefined).name;

// A variable for either of two slots
declare const either: string | number;
// @ts-expect-error: no one list has it
list(either);
parse(either);

// An explicit `undefined` for an optional element
// #if strictNullChecks
// @ts-expect-error: it is either there or left out
export const maybe: Permutations<[a: string, b?: number]> = ["a", undefined];
export const spelt: Permutations<Skippable<[a: string, b?: number]>> = ["a", undefined];
// #endif

// A class that is generic
const isBytes = (value: unknown): value is Uint8Array => value instanceof Uint8Array;
const guarded = anyOrder({ bytes: slot(isBytes), size: slot("number") });
export const send = <Bytes extends Uint8Array>(bytes: Bytes) => guarded(bytes, 1);
anyOrder({ bytes: slot(instanceOf(Uint8Array)) })(new Uint8Array(1));

// A key that some subsets lack
// @ts-expect-error: the empty subset has no `size`
subsets({ size: 1 }).map((row) => row.size);

// A subset of an object, as a check
type AtMostOne = Subsets<{ a: number; b: number }, { max: 1 }>;
export const loose: AtMostOne[] = [{ a: 1, b: 2 }, { a: "x" }, 5];
// #if strictNullChecks
export const exact: ExclusifyUnion<AtMostOne>[] = [
  {},
  { a: 1 },
  // @ts-expect-error
  { a: 1, b: 2 },
  // @ts-expect-error
  { a: "x" },
  // @ts-expect-error
  5,
];
export const keys: (number | undefined)[] = exact.map((row) => row.a);
// #endif

// An interleaving with a plain array
type Handler = () => void;
expectTypeOf<Interleavings<[[path: string], Handler[]]>>().toEqualTypeOf<(string | Handler)[]>();
// @ts-expect-error: there is one path at most
export const paths: Skippable<[path?: string, ...handlers: Handler[]]> = ["/", "/", "/"];

// A declared `this`
type Method = (this: Date) => void;
expectTypeOf<Rejected<Method, []>>().toBeNever();
expectTypeOf<Accepted<Method, []>>().toEqualTypeOf<[]>();
expectTypeOf<ThisParameterType<Method>>().toEqualTypeOf<Date>();
