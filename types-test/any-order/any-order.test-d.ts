import {
  type AnyOrderArgs,
  anyOrder,
  type CheckedArgs,
  instanceOf,
  type Slot,
  slot,
} from "anyorder";
import { type } from "arktype";
import { expectTypeOf } from "expect-type";
import * as v from "valibot";
import { z } from "zod";

const options = anyOrder({
  when: slot(instanceOf(Date))
    .or("string", (text) => new Date(text))
    .required(),
  retries: slot("number").default(3),
  verbose: slot("boolean"),
});
type Options = { when: Date; retries: number; verbose: boolean | undefined };

expectTypeOf(options(true, "today")).toEqualTypeOf<Options>();
expectTypeOf(options([new Date(), 5])).toEqualTypeOf<Options>();
options(undefined, "today", undefined);
// @ts-expect-error: given twice
options(1, "today", 2);
// @ts-expect-error: given twice, in two forms, in a tuple
options(["today", new Date()]);
// @ts-expect-error: required
options();
// @ts-expect-error: required
options([]);
// #if strictNullChecks
// @ts-expect-error: fits no slot
options("today", null);
// #endif
// @ts-expect-error: a tuple only unwraps when it is alone
options(["today"], 1);
// @ts-expect-error: a tuple unwraps once
options([["today"]]);

// Unions
declare const maybeNumber: number | undefined;
declare const maybeText: string | undefined;
declare const numberOrFlag: number | boolean;
declare const textOrNumber: string | number;
declare const unknown: unknown;
options("today", maybeNumber);
options("today", numberOrFlag);
declare const anything: any;
options(anything, 1);
// #if strictNullChecks
// @ts-expect-error: the required slot may stay empty
options(maybeText);
// #endif
// @ts-expect-error: the required slot may stay empty
options(textOrNumber);
// @ts-expect-error: retries may be given twice
options("today", numberOrFlag, 1);
// @ts-expect-error: verbose may be given twice
options("today", true, numberOrFlag);
// #if strictNullChecks
// @ts-expect-error: one member fits no slot
options("today", maybeNumber ?? null);
// #endif
// @ts-expect-error: it may fit no slot
options("today", unknown);

// Spreads
declare const fitting: (string | number)[];
declare const flags: boolean[];
declare const misfits: (string | null)[];
declare const optional: [string, number?];
declare const tuples: [string] | [number, Date];
declare const oneBadTuple: [string] | [number];
options(...fitting);
options(fitting);
options(true, ...fitting, undefined);
options(...optional);
options(optional);
options(...tuples);
options(tuples);
// #if strictNullChecks
// @ts-expect-error: an element fits no slot
options(...misfits);
// #endif
// @ts-expect-error: an element may fit no slot
options(...([] as unknown[]));
// @ts-expect-error: no element can fill the required slot
options(...flags);
// @ts-expect-error: given twice, around a spread
options(true, ...fitting, false);
// @ts-expect-error: one tuple lacks the required slot
options(...oneBadTuple);
// @ts-expect-error: the same, as a lone argument
options(oneBadTuple);

// Matchers
class Secret {
  private constructor(readonly value: number) {}
}
const kinds = anyOrder({
  method: slot(["GET", "POST", null]).default("GET"),
  big: slot("bigint", Number),
  key: slot("symbol"),
  secret: slot(instanceOf(Secret)),
  tags: slot((value): value is string[] => Array.isArray(value)),
  done: slot((value): value is (code: number) => void => typeof value === "function"),
});
expectTypeOf(kinds()).toEqualTypeOf<{
  method: "GET" | "POST" | null;
  big: number | undefined;
  key: symbol | undefined;
  secret: Secret | undefined;
  tags: string[] | undefined;
  done: ((code: number) => void) | undefined;
}>();
kinds(["a", "b"]);
kinds((code) => expectTypeOf(code).toBeNumber(), ["a"], "POST");
// @ts-expect-error: not one of the literals
kinds("PUT");
// @ts-expect-error: checked even when a callback is typed late
kinds((code) => code, "GET", "POST");
// @ts-expect-error: a primitive is no instance
anyOrder({ text: slot(instanceOf(String)) })("a");
anyOrder({ run: slot("function") })((text: string) => text);

// @ts-expect-error: no such typeof name
slot("object");
// @ts-expect-error: not a type guard
slot((value: unknown) => Boolean(value));
// @ts-expect-error: the default has the wrong type
slot("number").default("3");

// #if strictNullChecks
const schemas = anyOrder({
  length: slot(z.string().transform((text) => text.length)),
  size: slot(v.pipe(v.number(), v.transform(String)), (text) => [text]),
  flag: slot(type("boolean")),
});
expectTypeOf(schemas("a", 1, true)).toEqualTypeOf<{
  length: number | undefined;
  size: string[] | undefined;
  flag: boolean | undefined;
}>();
// @ts-expect-error: a slot takes its schema's input
schemas(1, 2);
// #endif

// Overlap
// @ts-expect-error: a literal overlaps its type
anyOrder({ name: slot("string"), method: slot(["GET"]) });
// @ts-expect-error: a subclass overlaps its class
anyOrder({ error: slot(instanceOf(Error)), many: slot(instanceOf(AggregateError)) });
// @ts-expect-error: one shared member is enough
anyOrder({ a: slot([1, 2]), b: slot([2, 3]) });
anyOrder({ a: slot(z.string().optional()), b: slot(z.number().optional()) });

// A function, and fixed parameters first
const repeat = anyOrder(
  { text: slot("string").required(), times: slot("number").default(1) },
  ({ text, times }) => text.repeat(times),
);
expectTypeOf(repeat(2, "a")).toEqualTypeOf<string>();

function schedule<const Args extends AnyOrderArgs<typeof options>>(
  job: string,
  ...args: CheckedArgs<typeof options, Args>
) {
  return { job, options: options(...args) };
}
expectTypeOf(schedule("backup", 1, "today").options).toEqualTypeOf<Options>();
// @ts-expect-error: required
schedule("backup", 1);

// Without `strictNullChecks` too, each of these has only its own literals.
anyOrder({ method: slot(["GET", null]), size: slot("number") })(1, "GET");
const checked = anyOrder({ name: slot(z.string()).required(), size: slot(v.number()) });
expectTypeOf(checked(1, "a").name).toEqualTypeOf<string>();
// @ts-expect-error: required
checked(1);

// A slot may be annotated with wider types.
const port = slot([80, 443]).required();
export const loose: Slot<number, number | string, "required" | "optional"> = port;
export const anySlots: Record<string, Slot> = { size: slot("number") };
// @ts-expect-error: but not with narrower ones
export const narrow: Slot<80 | 443, 80, "required"> = port;

// The constraint may have a name of its own.
type AnyArgs = AnyOrderArgs<typeof options>;
export function named<const Args extends AnyArgs>(...args: CheckedArgs<typeof options, Args>) {
  return options(...args);
}
