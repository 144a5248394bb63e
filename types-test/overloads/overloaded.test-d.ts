import {
  anyOrder,
  type Overloaded,
  type OverloadParameters,
  type Permutations,
  type Skippable,
  slot,
} from "anyorder";
import { expectTypeOf } from "expect-type";
import type { ReasonOf } from "../fixtures.js";

type Calls = Permutations<Skippable<[text: string, width?: number, atEnd?: boolean]>>;
type Pad = Overloaded<Calls, string>;

expectTypeOf<Parameters<Pad>>().toEqualTypeOf<Calls>();
expectTypeOf<OverloadParameters<Pad>>().toEqualTypeOf<Calls>();
expectTypeOf<ReturnType<Pad>>().toBeString();
expectTypeOf<Parameters<Overloaded<[], void>>>().toEqualTypeOf<[]>();
expectTypeOf<Parameters<Overloaded<[1, ...2[]] | [3?], void>>>().toEqualTypeOf<
  [1, ...2[]] | [3?]
>();
expectTypeOf<Parameters<Overloaded<string[] | [string, number], void>>>().toEqualTypeOf<
  string[] | [string, number]
>();

declare const pad: Pad;
expectTypeOf(pad(3, true, "a")).toBeString();
// @ts-expect-error
pad(3, true);
// @ts-expect-error
pad("a", "b");
export const forward = (...args: Parameters<Pad>) => pad(...args);

// Each callback has its own parameter types, which a union of lists would lose.
declare const visit: Overloaded<
  Permutations<[string, (value: string) => void] | [number, (value: number) => void]>,
  void
>;
visit(1, (value) => expectTypeOf(value).toBeNumber());
visit("a", (value) => expectTypeOf(value).toBeString());
visit((value) => expectTypeOf(value).toBeNumber(), 1);
visit((value) => expectTypeOf(value).toBeString(), "a");
// @ts-expect-error
visit(1, (value: string) => value);

// The narrower list comes first, whichever the compiler has first in the union.
type OnClose = [name: "close", on: (code: number) => void];
type OnAny = [name: string, on: (...args: any[]) => void];
type OnAnyFirst = [name: string, on: (...args: any[]) => unknown];
type OnEnd = [name: "end" | "close", on: (code: any, ...more: any[]) => void];
type OnData<Data> = [name: "data", on: (data: Data) => void];
declare const on: Overloaded<OnClose | OnAny, void>;
declare const once: Overloaded<OnAnyFirst | OnEnd | OnClose, void>;
on("close", (code) => expectTypeOf(code).toBeNumber());
on("other", (code) => expectTypeOf(code).toBeAny());
once("close", (code) => expectTypeOf(code).toBeNumber());
declare const send: Overloaded<
  [to: any, on: (id: any) => void] | [to: 1, on: (id: 1) => void],
  void
>;
send(1, (id) => expectTypeOf(id).toEqualTypeOf<1>());
interface Stream<Data> {
  on: Overloaded<OnAnyFirst | OnData<Data>, void>;
}
declare const stream: Stream<Date>;
stream.on("data", (data) => expectTypeOf(data).toEqualTypeOf<Date>());

// Writing the function needs no cast.
export const annotated: Pad = (...args: Calls) => args.join();
export const inferred: Pad = (...args) => args.join();
export const positional: Pad = (a, b?, c?) => [a, b, c].join();
export const parsed: Pad = anyOrder(
  ["string", slot("number").default(8), slot("boolean")],
  (text, width, atEnd) => (atEnd ? text.padEnd(width) : text.padStart(width)),
);
export const object: { pad: Pad } = {
  pad(...args: Calls) {
    return args.join();
  },
};
export const inferredObject: { pad: Pad } = { pad: (...args) => args.join() };
export class Padder {
  pad: Pad = (...args: Calls) => args.join();
}
// @ts-expect-error
export const wrongResult: Pad = (...args: Calls) => args.length;

// Type parameters
export function counter<Item>(): Overloaded<Permutations<[items: Item[], limit: number]>, Item[]> {
  return (...[a, b]: Permutations<[items: Item[], limit: number]>) =>
    [a, b].flatMap((arg) => (typeof arg === "number" ? [] : arg));
}
expectTypeOf(counter<string>()(1, ["a"])).toEqualTypeOf<string[]>();
export function call<Lists extends unknown[]>(fn: Overloaded<Lists, string>, args: Lists): string {
  return fn(...args);
}

expectTypeOf<
  ReasonOf<Overloaded<never, void>>
>().toEqualTypeOf<"Overloaded has no calls: their type is never.">();

// The order of a `Skippable`'s lists decides which overload gives an arrow its parameter types.
declare const route: Overloaded<
  Skippable<[path?: string, options?: object, ...handlers: ((request: { url: string }) => void)[]]>,
  void
>;
route("/a", (request) => expectTypeOf(request).toEqualTypeOf<{ url: string }>());
