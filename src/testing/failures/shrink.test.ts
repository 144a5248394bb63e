import fc from "fast-check";
import { expect, test } from "vitest";
import { range } from "../../../test/support/covering/models.js";
import { shrink } from "../index.js";

test("finds two items among 1,000 in under 200 runs", async () => {
  await fc.assert(
    fc.asyncProperty(fc.subarray(range(1000), { minLength: 2, maxLength: 2 }), async (planted) => {
      let runs = 0;
      const found = await shrink(range(1000), (part) => {
        runs++;
        return !planted.every((item) => part.includes(item));
      });
      expect(found).toEqual(planted);
      expect(runs).toBeLessThan(200);
    }),
    { numRuns: 30 },
  );
});

test("for any test, the result fails, keeps its order and can lose no item; no list is seen twice", async () => {
  const list = fc.array(fc.nat(3), { maxLength: 12 });
  await fc.assert(
    fc.asyncProperty(list, fc.func(fc.boolean()), async (items, verdictOf) => {
      const passes = (part: number[]) => `${part}` !== `${items}` && verdictOf(`${part}`);
      const seen: string[] = [];
      const found = await shrink(items, (part) => seen.push(`${part}`) > 0 && passes(part));
      expect(passes(found)).toBe(false);
      expect(items.join("")).toMatch(new RegExp(found.join(".*")));
      for (const index of found.keys()) expect(passes(found.toSpliced(index, 1))).toBe(true);
      expect(new Set(seen).size).toBe(seen.length);
    }),
  );
});

test.each<[string, (isBad: boolean) => unknown]>([
  ["throws", (isBad) => expect(isBad).toBe(false)],
  ["rejects", (isBad) => (isBad ? Promise.reject(undefined) : Promise.resolve())],
  ["gives false later", async (isBad) => !isBad],
  ["gives false, where other falsy values pass", (isBad) => (isBad ? false : 0)],
])("a test fails if it %s", async (_name, verdict) => {
  expect(await shrink([1, 2, 3], (part) => verdict(part.includes(2)))).toEqual([2]);
});

test("it keeps to the way in which the whole list failed", async () => {
  function run(steps: string[]) {
    let file: { isOpen: boolean } | undefined;
    for (const step of steps) {
      if (step === "open") file = { isOpen: true };
      else if (step === "close") (file as any).isOpen = false;
      else if (!(file as any).isOpen) throw new Error("write after close");
    }
    return steps.length > 0;
  }
  expect(await shrink(["open", "write", "close", "write"], run)).toEqual([
    "open",
    "close",
    "write",
  ]);
});

test("a test may change its list, and 0 is not -0", async () => {
  const list = [0, -0, 0];
  const hasNoMinus = (part: number[]) => !part.splice(0).some((item) => Object.is(item, -0));
  expect(await shrink(list, hasNoMinus)).toEqual([-0]);
  expect(list).toEqual([0, -0, 0]);
});

test("a test that always fails leaves nothing", async () => {
  expect(await shrink(new Set("abc"), () => false)).toEqual([]);
});

test("bad input rejects", async () => {
  await expect(shrink([1], () => true)).rejects.toThrow("the list passes the test");
  await expect(shrink(1 as any, () => false)).rejects.toThrow("list must be iterable");
  await expect(shrink([1], null as any)).rejects.toThrow("test must be a function");
});
