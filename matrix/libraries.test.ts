// Other libraries, working with ours at run time.

import { reactive } from "@vue/reactivity";
import * as anyorder from "anyorder";
import Joi from "joi";
import { expect, test } from "vitest";
import * as yup from "yup";
import { root } from "../tools/packages.js";
import { outputOf } from "../tools/process.js";

const { anyOrder, slot } = anyorder;

test("Jest", async () => {
  const config = JSON.stringify({ testRegex: "examples/runners/jest.test.cjs", transform: {} });
  const output = await outputOf(
    process.execPath,
    ["matrix/node_modules/jest/bin/jest.js", "--verbose", "--config", config],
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

test.each([
  ["permutations", [1, 2, 3]],
  ["distinctPermutations", [1, 1, 2]],
  ["combinations", [1, 2, 3], 2],
  ["combinationsWithReplacement", [1, 2, 3], 2],
  ["subsets", [1, 2, 3]],
  ["arrangements", [1, 2, 3]],
  [
    "product",
    [
      [1, 2],
      [3, 4],
    ],
  ],
])("a sequence of %s works as Vue's reactive state", (name, ...args) => {
  const sequence = anyorder[name](...args);
  const all = [...sequence];
  const state = reactive({ sequence, iterator: sequence[Symbol.iterator]() });
  expect([...state.sequence]).toEqual(all);
  expect(state.sequence.at(1)).toEqual(all[1]);
  expect(state.sequence.slice(1).toArray()).toEqual(all.slice(1));
  expect(state.sequence.sample(2, 1)).toEqual(sequence.sample(2, 1));
  expect(state.iterator.next().value).toEqual(all[0]);
});
