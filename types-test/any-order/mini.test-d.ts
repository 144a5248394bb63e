import * as root from "anyorder";
import {
  anyOrder,
  arrayOf,
  type Calls,
  type Matcher,
  plainObject,
  type Slot,
  slot,
} from "anyorder/mini";
import { expectTypeOf } from "expect-type";
import * as v from "valibot";
import { z } from "zod";

// The types are the root's own
export const parse = anyOrder({ name: slot("string").required(), tags: slot(arrayOf("number")) });
const twin = root.anyOrder({
  name: root.slot("string").required(),
  tags: root.slot(root.arrayOf("number")),
});
expectTypeOf(parse("a", [1])).toEqualTypeOf(twin("a", [1]));
expectTypeOf<Calls<typeof parse>>().toEqualTypeOf<root.Calls<typeof twin>>();
expectTypeOf(slot("string")).toEqualTypeOf<root.Slot<string, string>>();
export const mixed = root.anyOrder({ name: slot("string"), size: root.slot(z.int()) });
// @ts-expect-error: given twice
parse("a", "b");

// A schema is refused
declare const isLoose: boolean;
const handWritten = {
  "~standard": {
    version: 1 as const,
    vendor: "mine",
    validate: (value: unknown) => ({ value: `${value}` }),
  },
};
// @ts-expect-error
slot(z.string());
// @ts-expect-error
slot(v.string(), (text) => text);
// @ts-expect-error
slot(handWritten);
// @ts-expect-error
slot(isLoose ? "string" : z.email());
// @ts-expect-error
arrayOf(z.string());
// @ts-expect-error
anyOrder(["number", z.string()]);
// @ts-expect-error
anyOrder(["number", z.string()], (size, text) => text.repeat(size));

// Other matchers are not taken for one
export const inline = anyOrder([
  (value: unknown): value is Date => value instanceof Date,
  plainObject(),
]);
export const guarded = slot(arrayOf((value): value is Date => value instanceof Date));
export const mandatory = <const Given extends Matcher>(matcher: Given) => slot(matcher).required();
export const optionsOf = <Shape extends object>() => slot(plainObject<Shape>());
expectTypeOf(mandatory(["GET"])).toEqualTypeOf<Slot<"GET", "GET", "required">>();

// A stated limit: these compile, and throw where they stand
slot("number").or(z.string());
slot(root.arrayOf(z.string()));
anyOrder({ name: root.slot(z.string()) });
mandatory(z.string());
