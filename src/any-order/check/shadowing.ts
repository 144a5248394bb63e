import type { IsEqual, IsNever } from "type-fest";
import type { KindOf, Unmarked } from "../matchers/marks.js";
import type { Matched } from "../matchers/matcher.js";
import type { StandardSchema } from "../schemas/standard-schema.js";
import type { Blind, FormsOf, MarkedForm } from "./slot-tables.js";
import type { Takes } from "./takers.js";

// Within a slot the first form that matches wins. So of two `callback` forms, the first gets every
// function, and the second must not add its type to what the slot takes. A guard is never shadowed.

/**
 * What one more form adds to a slot's input: all that it takes, but for what an earlier form gets
 * first. `Output` is given if the new form has no conversion. Where neither form converts, it makes
 * no difference which of them gets the value.
 */
export type Reachable<Given, Earlier, Output = never> = (
  IsGuardOrPrimitive<Given> extends false
    ? Unshadowed<
        Matched<Given, "input">,
        Extract<FormsOf<unknown, Earlier>, MarkedForm<unknown, unknown, Blind>>,
        Matched<Given, "input"> extends
          | Readonly<Matched<Given, "output">>
          | Matched<Given, "output">
          ? Output
          : never
      >
    : Matched<Given, "input">
) extends infer Input extends Matched<Given, "input">
  ? Input
  : never;

type IsGuardOrPrimitive<Given> = Given extends StandardSchema | "function"
  ? false
  : "~input" extends keyof Given
    ? false
    : true;

type Unshadowed<Input, Earlier extends MarkedForm, Output> =
  IsNever<Earlier> extends true
    ? Input
    : IsNever<Shadowed<Input, Earlier, Output>> extends true
      ? Input
      : Exclude<Input, Shadowed<Input, Earlier, Output>>;

type Shadowed<Input, Earlier extends MarkedForm, Output> = Input extends unknown
  ? Earlier extends unknown
    ? [GetsFirst<Earlier, Input>, IsHandedOn<Earlier["input"], Output>] extends [true, false]
      ? Input
      : never
    : never
  : never;

/** `anyObject` is tried last, wherever it stands. */
type GetsFirst<Earlier extends MarkedForm, Input> = Input extends readonly (infer Item)[]
  ? Earlier["input"] extends readonly (infer First)[]
    ? GetsFirst<MarkedForm<unknown, First, Earlier["kind"]>, Item>
    : false
  : Earlier["input"] extends readonly unknown[]
    ? false
    : KindOf<Input> extends Earlier["kind"]
      ? true
      : [KindOf<Input>, Earlier["kind"]] extends ["typed", "plainObject" | "callback"]
        ? Takes<Earlier["input"], Input>
        : false;

/** Whether the slot's output has this very type, which is all that shows that it is not converted. */
type IsHandedOn<Input, Output> = true extends (
  Output extends unknown
    ? IsEqual<Readonly<Output>, Readonly<Unmarked<Input>>> &
        (Output extends Unmarked<Input> ? true : false)
    : never
)
  ? true
  : false;
