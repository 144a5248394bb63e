import { anyOrder, arrayOf, plainObject, type Sequence, slot } from "anyorder";
import { cases, wrongCases } from "anyorder/testing";
import { expectTypeOf } from "expect-type";

declare function one<Item>(sequence: Sequence<Item>): Item;

const connect = anyOrder({
  host: slot("string").required(),
  levels: slot([1, 2]).or([3n]).many(),
  tls: slot("boolean"),
  ports: slot(arrayOf("number")),
  options: slot(plainObject<{ tags?: string[] }>()),
});
const examples = { host: ["a"], ports: [[80]], options: [{}] };

export const all = cases(connect, { host: ["a"], ports: [[80]], options: [{ tags: ["a"] }] });
connect(...one(all).args);
connect(...one(cases(connect, { ...examples, tls: [true] }, { strength: 2 })).args);
export const wrong = wrongCases(connect, examples);
connect(...one(wrong).args);

const small = anyOrder({ host: slot("string").required(), tls: slot("boolean") });
const { args, given } = one(cases(small, { host: ["a"] }));
expectTypeOf(args).toEqualTypeOf<["a"] | ["a", boolean] | [boolean, "a"]>();
expectTypeOf(given).toEqualTypeOf<{ host: "a"; tls?: boolean }>();
cases(anyOrder({ tls: slot("boolean") }), {});

// @ts-expect-error: misspelt
cases(small, { host: ["a"], tsl: [true] });
// @ts-expect-error: a slot is forgotten
cases(small, {});
// @ts-expect-error: the wrong type
cases(small, { host: [1] });
// @ts-expect-error: a bare string
cases(small, { host: "a" });
// @ts-expect-error: the parser says what is required
cases(small, { host: ["a"] }, { required: true });
// @ts-expect-error: misspelt
wrongCases(small, { host: ["a"], tsl: [true] });
// @ts-expect-error: a slot is forgotten
wrongCases(small, {});

expectTypeOf(one(wrongCases({ a: [1], b: ["x"] }, { required: ["a"] }))).toEqualTypeOf<{
  name: string;
  args: (1 | "x")[];
}>();
// @ts-expect-error: no such slot
wrongCases({ a: [1] }, { required: ["b"] });
