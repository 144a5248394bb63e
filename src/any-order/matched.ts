import type { Unshadowed } from "./check/slots/shadowing.js";
import type { TypeOn } from "./matchers/matcher.js";

/**
 * The type of value that a matcher takes (`"input"`) or hands on (`"output"`). The two differ for a
 * schema that transforms, and where the input is a `PlainObject`, a `Callback` or an `InstanceOf`.
 *
 * The last two parameters are for `.or`: the input and the output of the slot that the matcher is added to.
 * What an earlier form of that slot gets first is left out.
 *
 * @example
 * ```ts
 * import type { Matched } from "anyorder";
 *
 * type Method = Matched<["GET", "POST"], "input">; // => "GET" | "POST"
 * ```
 */
export type Matched<Given, Side extends "input" | "output", Earlier = never, Output = never> = [
  Given,
  Earlier,
] extends [unknown, never]
  ? TypeOn<Given, Side>
  : Unshadowed<Given, TypeOn<Given, Side>, Earlier, Output> extends infer Input extends TypeOn<
        Given,
        Side
      >
    ? Input
    : never;
