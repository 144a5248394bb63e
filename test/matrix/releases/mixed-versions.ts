// A program that has two versions of the package, and gives the slots of one to the other.

import { anyOrder, slot } from "anyorder";
import { beforeAll, expect, test } from "vitest";
import { z } from "zod";
import { isEarly, load, type Release } from "./release.js";

export function mixVersions(release: Release) {
  let old: any;
  beforeAll(async () => {
    old = await load(release.built, ".");
  });

  test("its slot works today, or says that it is from another version", () => {
    const when = new Date();
    expect(anyOrder({ when: slot(old.instanceOf(Date)) })(when)).toEqual({ when });
    if (isEarly(release)) {
      for (const slots of [{ host: old.slot("string") }, [old.slot("string")]]) {
        expect(() => anyOrder(slots)).toThrow("comes from another version of anyorder");
      }
      return;
    }
    const parse = anyOrder({
      host: old.slot("string").required(),
      ids: old.slot(z.array(z.int())).many(),
      tags: slot(old.arrayOf(z.string())),
      options: slot(old.plainObject()),
      done: slot(old.callback()),
    });
    expect(parse([[1], "a", ["b"], {}, Number])).toEqual({
      host: "a",
      ids: [[1]],
      tags: ["b"],
      options: {},
      done: Number,
    });
    expect(() => parse(1)).toThrow("fits no slot");
  });

  test("today's slot works in it, or says the same", () => {
    const parse = old.anyOrder({ host: slot("string") });
    if (!isEarly(release)) {
      expect(parse("a")).toEqual({ host: "a" });
      expect(() => parse(1)).toThrow("fits no slot");
    } else {
      for (const arg of ["a", 1, {}]) {
        expect(() => parse(arg)).toThrow("comes from another version of anyorder");
      }
    }
  });
}
