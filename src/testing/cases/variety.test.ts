// What `cases` adds to its guarantees: names for variants, and variety in the orders.

import { anyOrder, slot } from "anyorder";
import { describe, expect, test } from "vitest";
import { heldBy } from "../../../test/support/covering/coverage.js";
import { range } from "../../../test/support/covering/models.js";
import { cases, wrongCases } from "../index.js";

describe("named variants", () => {
  const port = { short: "-p80", "long form": "--port=80" };

  test("are in a case's name, and in its variants", () => {
    expect(
      cases({ port, tls: [true] }, { required: ["port"] })
        .slice(1, 3)
        .toArray(),
    ).toStrictEqual([
      {
        name: 'port: "long form"',
        args: ["--port=80"],
        given: { port: "--port=80" },
        variants: { port: "long form" },
      },
      {
        name: "port: short, tls: true",
        args: ["-p80", true],
        given: { port: "-p80", tls: true },
        variants: { port: "short" },
      },
    ]);
    expect(cases({ port }).at(0)?.variants).toStrictEqual({});
    expect(cases({ tls: [true] }).at(0)).not.toHaveProperty("variants");
  });

  test("keep their names when one is added", () => {
    const namesOf = (done: any) => cases({ done }).map(({ name }) => name);
    const before = { sync: () => 1, async: async () => 1 };
    expect(namesOf({ first: () => 2, ...before })).toEqual(expect.arrayContaining(namesOf(before)));
  });

  test("serve as a parser's variants, and for wrong cases", () => {
    const parse = anyOrder({ port: slot("number").or("string"), tls: slot("boolean") });
    const variants = { port: { plain: 80, text: "80" } };
    expect(cases(parse, variants).at(2)).toMatchObject({
      name: "port: text",
      variants: { port: "text" },
    });
    expect(wrongCases(parse, variants).at(0)?.args).toEqual([80, "80"]);
    expect(wrongCases({ port }).at(0)?.args).toEqual(["-p80", "--port=80"]);
    expect(() => cases(parse, { port: { plain: 80 } })).toThrow(
      "form 2 of slot port has no variant",
    );
  });

  test("must be a plain object with some", () => {
    expect(() => cases({ port: {} })).toThrow("slot port has no variants");
    expect(() => cases({ port: new Date() as any })).toThrow(
      "slot port must be iterable, or a plain object",
    );
    expect(cases({ a: JSON.parse('{ "__proto__": 1 }') }).at(1)?.name).toBe("a: __proto__");
  });
});

describe("orders", () => {
  const slots = Object.fromEntries(
    range(10).map((slot) => [slot, range(3).map((n) => `${slot}.${n}`)]),
  );
  const argsAt = (strength: number) => cases(slots, { strength }).map(({ args }) => args);

  test("at strength 2, 25 cases have all 90 ordered pairs of slots as neighbours", () => {
    const calls = argsAt(2);
    const neighbours = calls.flatMap((args) =>
      args.slice(1).map((arg, at) => args[at][0] + arg[0]),
    );
    expect([calls.length, new Set(neighbours).size]).toEqual([25, 90]);
  });

  test("at strength 3, 142 cases have all 810 ordered pairs of values", () => {
    const calls = argsAt(3);
    expect([calls.length, heldBy(calls, 2).size]).toEqual([142, 810]);
  });

  test("of two required slots, every value comes both first and last", () => {
    const calls = cases({ a: [1, 2], b: ["x", "y"] }, { required: true, strength: 2 });
    for (const place of [0, 1]) expect(new Set(calls.map(({ args }) => args[place])).size).toBe(4);
    expect(calls.count).toBe(4n);
  });
});
