import { expect, test, vi } from "vitest";
import { z } from "zod";
import { anyOrder, arrayOf, callback, instanceOf, slot } from "../../index.js";

test("within a slot the first form wins, and a later one is not asked", () => {
  const isText = vi.fn((value: unknown) => typeof value === "string") as any;
  const parse: any = anyOrder({
    value: slot(["a"], () => "first").or(isText, () => "second"),
  });
  expect(parse("a")).toEqual({ value: "first" });
  expect(isText).not.toHaveBeenCalled();
  expect(parse("b")).toEqual({ value: "second" });
});

test("callback gives way to a later instanceOf in its slot", () => {
  class Handler extends Function {}
  const handler = Object.setPrototypeOf(() => {}, Handler.prototype);
  const parse: any = anyOrder({
    value: slot(callback(), () => "callback").or(instanceOf(Handler), () => "handler"),
  });
  expect([parse(handler).value, parse(Math.abs).value]).toEqual(["handler", "callback"]);
});

test.each([
  ["string", "a", [], "must be an array"],
  ["string", ["a", 1], [1], "must be a string"],
  [["a"], ["b"], [0], "must be one of the literals"],
  [instanceOf(Date), [new Date(), {}], [1], "must be of the right type"],
  [arrayOf(z.number("no number")), [[], [1, "a"]], [1, 1], "no number"],
])("arrayOf says what is wrong, and where: %#", (matcher: any, value, path, message) => {
  const { issues } = arrayOf(matcher)["~standard"].validate(value) as any;
  expect(issues.map((issue: any) => [issue.path ?? [], issue.message])).toEqual([[path, message]]);
});
