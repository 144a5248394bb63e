import { checkFunction } from "../internal/values/input.js";
import { type Matched, type Matcher, type Test, toTest } from "./matcher.js";

/** What happens when no argument fills a slot. */
type Presence = "optional" | "defaulted" | "required";

/** One form in which a slot may be given. */
export interface Form extends Test {
  readonly convert: ((value: never) => unknown) | undefined;
}

/** A slot as the parser sees it. `types` exists only for the compiler. */
export interface SlotDefinition<
  Input = unknown,
  Output = unknown,
  Need extends Presence = Presence,
> {
  readonly forms: readonly Form[];
  readonly presence: Need;
  readonly fallback: unknown;
  readonly types?: { readonly input: Input; readonly output: Output };
}

/**
 * One option of an `anyOrder` function: it takes an `Input` and gives an `Output`.
 * A slot never changes. Each method returns a new one.
 *
 * @example
 * ```ts
 * import { type Slot, slot } from "anyorder";
 *
 * const port: Slot<number | string, number, "defaulted"> = slot("number").or("string", Number).default(80);
 * ```
 */
export interface Slot<Input = unknown, Output = unknown, Need extends Presence = "optional"> {
  /** Internal to the library. */
  readonly "~slot": SlotDefinition<Input, Output, Need>;
  /** Takes another form as well. Forms are tried in the order given. */
  or<const Given extends Matcher>(
    matcher: Given,
  ): Slot<Input | Matched<Given, "input">, Output | Matched<Given, "output">, Need>;
  /** Takes another form as well, and converts it. Forms are tried in the order given. */
  or<const Given extends Matcher, Converted>(
    matcher: Given,
    convert: (value: Matched<Given, "output">) => Converted,
  ): Slot<Input | Matched<Given, "input">, Output | Converted, Need>;
  /** Gives `value`, as it is, when no argument fills the slot. Undoes `required`. */
  default(value: Output): Slot<Input, Output, "defaulted">;
  /** Refuses a call in which no argument fills the slot. Undoes `default`. */
  required(): Slot<Input, Output, "required">;
}

/** An object of slots, whatever they take and give. */
export type SlotsOf<Slots> = {
  readonly [Name in keyof Slots]: { readonly "~slot": SlotDefinition };
};

export type TypesOf<Given> = Given extends {
  readonly "~slot": SlotDefinition<infer Input, infer Output, infer Need>;
}
  ? { input: Input; output: Output; presence: Need }
  : never;

/**
 * Describes one option of an `anyOrder` function, by the values that fill it.
 *
 * @example
 * ```ts
 * import { anyOrder, slot } from "anyorder";
 *
 * const options = anyOrder({
 *   method: slot(["GET", "POST"]).default("GET"),
 *   timeout: slot("number", (seconds) => seconds * 1000),
 * });
 * options(2); // => { method: "GET", timeout: 2000 }
 * ```
 */
export function slot<const Given extends Matcher>(
  matcher: Given,
): Slot<Matched<Given, "input">, Matched<Given, "output">>;
/** Describes one option by the values that fill it, and converts the value. */
export function slot<const Given extends Matcher, Converted>(
  matcher: Given,
  convert: (value: Matched<Given, "output">) => Converted,
): Slot<Matched<Given, "input">, Converted>;
export function slot(matcher: Matcher, convert?: Form["convert"]): Builder {
  return build({ forms: [], presence: "optional", fallback: undefined }).or(matcher, convert);
}

/** `Slot`, without the types that it tracks. */
interface Builder {
  readonly "~slot": SlotDefinition;
  or(matcher: Matcher, convert?: Form["convert"]): Builder;
  default(value: unknown): Builder;
  required(): Builder;
}

function build(definition: SlotDefinition): Builder {
  return {
    "~slot": definition,
    or(matcher: Matcher, convert?: Form["convert"]): Builder {
      if (convert !== undefined) checkFunction(convert, "convert");
      const forms = [...definition.forms, { ...toTest(matcher), convert }];
      return build({ ...definition, forms });
    },
    default: (fallback): Builder => build({ ...definition, presence: "defaulted", fallback }),
    required: (): Builder => build({ ...definition, presence: "required" }),
  };
}
