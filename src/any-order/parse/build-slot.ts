import { checkFunction, checkWhole } from "../../internal/values/input.js";
import { propertyOf } from "../../internal/values/kinds.js";
import { refuse } from "../../internal/values/refuse.js";
import type { Matcher, MatcherReader } from "../matchers/matcher.js";
import { MANY_TOO_LATE } from "../messages.js";
import { refusingOlderParsers } from "../other-versions.js";
import type { Form, SlotDefinition } from "../slot-definition.js";

/** `Slot`, without the types that it tracks. */
export interface Builder {
  readonly "~slot": SlotDefinition;
  or(matcher: Matcher, convert?: Form["convert"]): Builder;
  default(value: unknown): Builder;
  defaultBy(make: () => unknown): Builder;
  required(): Builder;
  many(most?: unknown): Builder;
  otherwise(): Builder;
}

/** An optional slot with no form yet. */
export function emptySlot(read: MatcherReader): Builder {
  return build(read, { forms: [], presence: "optional" });
}

/** Reads an element of a list of slots: a slot, or a bare matcher, which means a required slot. */
export function slotFrom(read: MatcherReader, element: unknown, name: string): unknown {
  if (propertyOf(element, "~slot")) return element;
  const form = { ...read(element as Matcher, `${name}, unless it is a slot,`), convert: undefined };
  return build(read, { forms: [form], presence: "required" });
}

function build(read: MatcherReader, definition: SlotDefinition): Builder {
  const change = (changes: Partial<SlotDefinition>): Builder =>
    build(read, { ...definition, ...changes });
  return {
    "~slot": definition,
    or(matcher: Matcher, convert?: Form["convert"]): Builder {
      if (convert !== undefined) checkFunction(convert, "convert");
      const form = refusingOlderParsers({ ...read(matcher), convert });
      return change({ forms: [...definition.forms, form] });
    },
    default: (fallback) => change({ presence: "defaulted", fallback, make: undefined }),
    defaultBy(make: () => unknown): Builder {
      checkFunction(make, "make");
      return change({ presence: "defaulted", make });
    },
    required: () => change({ presence: "required" }),
    many(most: number = Infinity): Builder {
      if (definition.presence === "defaulted") refuse(MANY_TOO_LATE);
      if (most !== Infinity) checkWhole(most, "most", 1);
      return change({ most, make: () => [] });
    },
    otherwise: () => change({ isOtherwise: true }),
  };
}
