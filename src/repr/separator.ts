import { hasTag } from "./tagged.js";

/** Whether a space follows the number, as an option value. */
export interface Separator {
  readonly tag: "separator";
  readonly space: boolean;
}

/**
 * The two separators. A plain boolean will do as well.
 *
 * @example
 * ```ts
 * import { format, Separator } from "anyorder/repr";
 *
 * format(1500, "m", Separator.Yes); // => "1.5 km"
 * format(1500, "m", Separator.from(false)); // => "1.5km"
 * ```
 */
export const Separator: {
  readonly from: (space: boolean) => Separator;
  readonly Yes: Separator;
  readonly No: Separator;
} = /* @__PURE__ */ Object.freeze({
  from(space: boolean): Separator {
    if (typeof space !== "boolean") {
      throw new TypeError(`a separator must be a boolean, not ${typeof space}`);
    }
    return space ? Separator.Yes : Separator.No;
  },
  Yes: /* @__PURE__ */ Object.freeze({ tag: "separator", space: true }),
  No: /* @__PURE__ */ Object.freeze({ tag: "separator", space: false }),
});

export function isSeparator(value: unknown): value is Separator {
  return hasTag(value, "separator") && typeof value.space === "boolean";
}
