import type { IsAny } from "type-fest";
import { describe } from "../internal/values/describe.js";
import { copyItems } from "../internal/values/input.js";
import { isObject } from "../internal/values/kinds.js";
import { mustBe, refuse } from "../internal/values/refuse.js";

/**
 * What `eachOnce`, `atMostOnce` and `exhaustive` share.
 */

/** An element that has been checked by `Key`. It keeps what was known of the list's elements. */
export type Checked<List, Key extends PropertyKey, Member> = {
  [Name in Key]: Member;
} & (IsAny<List> extends true
  ? unknown
  : List extends readonly (infer Element)[]
    ? IsAny<Element> extends true
      ? unknown
      : Element
    : unknown);

interface ListChecks {
  readonly noRepeats: boolean;
  readonly everyMember: boolean;
}

const MOST_NAMED = 10;

/** Throws a `TypeError` that names the first element at fault, or else the members that are missing. */
export function checkList(
  list: unknown,
  members: Iterable<unknown>,
  key: PropertyKey | undefined,
  { noRepeats, everyMember }: ListChecks,
): unknown {
  if (!Array.isArray(list)) mustBe("the list", "an array", list);
  if (typeof members === "string") mustBe("members", "a list", members);
  const known = new Set(copyItems(members, "members"));
  const unseen = new Set(known);
  for (const [index, element] of list.entries()) {
    if (key !== undefined && !isObject(element)) {
      mustBe(`the element at index ${index}`, "an object", element);
    }
    const value = key === undefined ? element : element[key];
    if (!known.has(value)) refuse(`${describe(value)} at index ${index} is not a member`);
    if (!unseen.delete(value) && noRepeats)
      refuse(`${describe(value)} is repeated at index ${index}`);
  }
  if (everyMember && unseen.size > 0) {
    const named = [...unseen].slice(0, MOST_NAMED).map(describe).join(", ");
    refuse(
      `${named}${unseen.size > MOST_NAMED ? ", …" : ""} ${unseen.size > 1 ? "are" : "is"} missing`,
    );
  }
  return list;
}
