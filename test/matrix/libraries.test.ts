// Other libraries, working with ours at run time.

import { reactive } from "@vue/reactivity";
import * as anyorder from "anyorder";
import { Schema } from "effect";
import Joi from "joi";
import { expect, test } from "vitest";
import * as yup from "yup";
import { z } from "zod";
import { z as zod3 } from "zod/v3";
import { root } from "../../scripts/shared/files.js";
import { outputOf } from "../../scripts/shared/process.js";
import { USAGES } from "../support/operations.js";

const { anyOrder, instanceOf, plainObject, slot } = anyorder;

test("Jest", async () => {
  const config = JSON.stringify({ testRegex: "examples/runners/jest.test.cjs", transform: {} });
  const output = await outputOf(
    process.execPath,
    ["test/matrix/node_modules/jest/bin/jest.js", "--verbose", "--config", config],
    root,
  );
  expect(output).toContain('unit: "%s"');
  expect(output).toContain("10 passed, 10 total");
});

test("Yup is refused, since it is always asynchronous", () => {
  expect(() => anyOrder({ name: slot(yup.string()) })("a")).toThrow(
    new TypeError("the schema of name is asynchronous, or may have thrown"),
  );
});

test("Joi's objection to a lone array is shown", () => {
  const to = slot(Joi.array().items(Joi.string().email()));
  expect(() => anyOrder({ to, subject: slot("string") })(["bob@example"])).toThrow("; to.0: ");
});

const effect = (schema) => Schema.toStandardSchemaV1(schema);
const stating = (schema) => Schema.toStandardJSONSchemaV1(effect(schema));
const struct = () => Schema.Struct({ depth: Schema.optional(Schema.Number) });

const rest = slot(plainObject()).or(instanceOf(Error)).otherwise();
const scalars = { name: slot("string"), size: slot("number") };

test.each([
  ["Effect", effect(struct())],
  ["Zod 3", zod3.object({ depth: zod3.number().optional() })],
])("%s states no type, so an object that is not for it throws", (_name, schema) => {
  const parse = anyOrder({ options: slot(schema), rest, ...scalars });
  expect(parse({ depth: 1 })).toEqual({ options: { depth: 1 } });
  expect(parse(["a", 1])).toEqual({ name: "a", size: 1 });
  for (const other of [{ trace: true }, new Error()]) {
    expect(() => parse(other)).toThrow("slots options and rest overlap");
  }
});

test("a value that fails Effect's checks goes to no other slot", () => {
  const user = slot(effect(Schema.Struct({ name: Schema.NonEmptyString })));
  for (const other of [anyorder.anyObject(), effect(struct())]) {
    const parse = anyOrder({ user, other: slot(other) });
    expect(() => parse({ name: "" })).toThrow("; user.name: ");
    expect(parse({ depth: 1 })).toEqual({ other: { depth: 1 } });
  }
});

test("the tuple form is read beside a Zod 3 array, and throws beside Effect's", () => {
  const beside = (list) => anyOrder({ list: slot(list), ...scalars });
  expect(beside(zod3.array(zod3.string()))(["a", 1])).toEqual({ name: "a", size: 1 });
  expect(() => beside(effect(Schema.Array(Schema.String)))(["a", 1])).toThrow(
    "write f(a, b) for a tuple, or f(array, undefined) for one array",
  );
});

test("Effect is right once it has a JSON Schema", () => {
  const [error, date] = [new Error(), new Date()];
  const parse = anyOrder({
    options: slot(stating(struct())),
    names: slot(stating(Schema.Array(Schema.String))),
    dates: slot(stating(Schema.Array(Schema.Date))),
    rest,
    ...scalars,
  });
  expect(parse({ trace: true }, { depth: 1 })).toEqual({
    options: { depth: 1 },
    rest: { trace: true },
  });
  expect(parse(error)).toEqual({ rest: error });
  expect(parse(["a", 1])).toEqual({ name: "a", size: 1 });
  expect(parse([date])).toEqual({ dates: [date] });
});

test("Effect's JSON Schema may describe an encoding, so it keeps no value from another schema", () => {
  for (const encoded of [Schema.Date, Schema.BigInt, Schema.Number, Schema.instanceOf(Error)]) {
    for (const text of [z.string(), stating(Schema.String)]) {
      const parse = anyOrder({ encoded: slot(stating(encoded)), text: slot(text) });
      for (const arg of ["abc", "12", "NaN"]) expect(parse(arg)).toEqual({ text: arg });
    }
  }
});

test("Effect's schema wins a tie with an erased type", () => {
  const parse = anyOrder({
    size: slot(stating(Schema.Number)),
    text: slot(z.coerce.number<string>()),
  });
  expect([parse(5), parse("5")]).toEqual([{ size: 5 }, { text: 5 }]);
});

test("Effect's identifier may have any character", () => {
  const options = slot(stating(struct().annotate({ identifier: "app/Options ~é%" })));
  expect(anyOrder({ options, rest })({ trace: true })).toEqual({ rest: { trace: true } });
});

const ARGUMENTS = {
  items: [[1, 2, 3]],
  "items, size": [[1, 2, 3], 2],
  "items, sizes": [[1, 2, 3], { max: 2 }],
  lists: [[[1, 2], [3]]],
};

test.each(USAGES)("$name of $takes works as Vue's reactive state", ({ name, takes }) => {
  const sequence = anyorder[name](...ARGUMENTS[takes]);
  const all = [...sequence];
  const state = reactive({ sequence, iterator: sequence[Symbol.iterator]() });
  expect([...state.sequence]).toEqual(all);
  expect(state.sequence.at(1)).toEqual(all[1]);
  expect(state.sequence.slice(1).toArray()).toEqual(all.slice(1));
  expect(state.sequence.sample(2, 1)).toEqual(sequence.sample(2, 1));
  expect(state.iterator.next().value).toEqual(all[0]);
});
