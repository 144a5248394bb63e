import { anyOrder, callback, instanceOf, type Permutations, plainObject, slot } from "anyorder";
import { expectTypeOf } from "expect-type";

export const greet = anyOrder(["string", "number"], (name, age) => `${name} is ${age.toFixed()}`);
expectTypeOf<Parameters<typeof greet>>().toEqualTypeOf<Permutations<[name: string, age: number]>>();
expectTypeOf(greet(36, "Ada")).toEqualTypeOf<string>();
// @ts-expect-error: required
greet("Ada");
// @ts-expect-error: given twice
greet("Ada", "Lovelace");
// @ts-expect-error: a lone array is not the tuple
greet(["Ada", 36]);

export const sort = anyOrder(["string", slot("number").default(3)]);
type Retries = number | undefined;
expectTypeOf(sort).toEqualTypeOf<
  (...args: [string] | [string, Retries] | [Retries, string]) => [string, number]
>();

export const send = anyOrder(
  [
    ["GET", "POST"],
    instanceOf(Date),
    slot(plainObject<{ timeout?: number }>()),
    slot(callback<(status: number) => void>()),
  ],
  (method, when, options = {}) => ({ method, when, options }),
);
expectTypeOf(send(new Date(), (status) => expectTypeOf(status).toBeNumber(), "GET")).toEqualTypeOf<{
  method: "GET" | "POST";
  when: Date;
  options: { timeout?: number };
}>();
// @ts-expect-error: not one of the literals
send("PUT", new Date());
// @ts-expect-error: misspelt
send("GET", new Date(), { timeout: 1, timeuot: 1 });

expectTypeOf(anyOrder([[1, 2], [true], slot("string").many(2)])).returns.toEqualTypeOf<
  [1 | 2, true, string[]]
>();
expectTypeOf(anyOrder(["string", "number"], (...values) => values)).toEqualTypeOf<
  (...args: [string, number] | [number, string]) => [string, number]
>();
const matchers = ["string", [1]] as const;
expectTypeOf(anyOrder(matchers, () => 1)).parameters.toEqualTypeOf<[string, 1] | [1, string]>();

const counter = {
  total: 0,
  add: anyOrder(["number"], function (this: { total: number }, step) {
    return this.total + step;
  }),
};
counter.add(1);
// @ts-expect-error: called on the wrong object
({ add: counter.add }).add(2);

export function generic<Text extends string>(text: Text) {
  return greet(1, text);
}

// @ts-expect-error: empty
anyOrder([]);
// @ts-expect-error: overlap
anyOrder(["string", ["a"]]);
// @ts-expect-error: no union lists its calls
anyOrder([slot("string").many()]);
// @ts-expect-error: 5,040 calls
anyOrder([[1], [2], [3], [4], [5], [6], [7]]);
// @ts-expect-error: no matcher
anyOrder(["string", "object"]);
// @ts-expect-error: the function takes other types
anyOrder(["string", "number"], (age: number) => age);
// @ts-expect-error: or too many
anyOrder(["string"], (name: string, age: number) => name + age);
// #if strictNullChecks
// @ts-expect-error: a hole
anyOrder(["string", undefined, "number"]);
// #endif

enum Color {
  Red,
  Green,
}
enum Shape {
  Circle,
}
const sharing = anyOrder([[Color.Red, Color.Green], slot([Shape.Circle])]);
sharing(Color.Green);
// @ts-expect-error: the parser sees only the 0, which fits both
sharing(Color.Red);
// @ts-expect-error: and so here
sharing(Color.Green, Shape.Circle);
// @ts-expect-error: the first slot would get it
anyOrder([slot([Color.Red]), slot([Shape.Circle]).otherwise()])(Color.Red, Shape.Circle);

// A known limit: a plain union goes by structure. These compile, and throw.
anyOrder([instanceOf(RangeError)])(new TypeError());
anyOrder([instanceOf(WeakMap)])(new Map<object, 1>());
anyOrder([plainObject<{ message?: string }>()])(new Error());
