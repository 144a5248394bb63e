import type { IsEqual, IsNever } from "type-fest";
import type { KindOf, Unmarked } from "../../matchers/marks.js";
import type { TypeOn } from "../../matchers/matcher.js";
import type { StandardSchema } from "../../matchers/standard-schema.js";
import type { ShallowKind } from "../../precedence.js";
import type { FormsOf, MarkedForm } from "./tables.js";
import type { Takes } from "./takes.js";

/**
 * Within a slot the first form that matches wins. So of two `callback` forms, the first gets every
 * function, and the second must not add its type to what the slot takes. A guard is never shadowed.
 */

/**
 * What one more form adds to a slot's input: `Input`, minus the values that an earlier form captures.
 * `Output` is given if the new form has no conversion. Where neither form converts, it makes no
 * difference which of them gets the value.
 */
export type Unshadowed<Given, Input, Earlier, Output> = [
  IsNever<ShallowForms<Earlier>>,
  IsGuardOrPrimitive<Given>,
] extends [false, false]
  ? Exclude<
      Input,
      Shadowed<
        Input,
        ShallowForms<Earlier>,
        [Input] extends [Untransformed<Given>] ? Output : never
      >
    >
  : Input;

type ShallowForms<Input> = Extract<
  FormsOf<unknown, Input>,
  MarkedForm<unknown, unknown, ShallowKind>
>;

type Untransformed<Given> = Readonly<TypeOn<Given, "output">> | TypeOn<Given, "output">;

type IsGuardOrPrimitive<Given> = Given extends StandardSchema | "function"
  ? false
  : "~input" extends keyof Given
    ? false
    : true;

type Shadowed<Input, Earlier extends MarkedForm, Output> = Input extends unknown
  ? Earlier extends unknown
    ? [GetsFirst<Earlier, Input>, IsHandedOn<Earlier["input"], Output>] extends [true, false]
      ? Input
      : never
    : never
  : never;

/**
 * Whether an earlier form of a slot gets every value of `Input` first. An `anyObject` form is tried last
 * wherever it stands, so it gets only those of another `anyObject`.
 */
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

/**
 * Whether a form passes its input on unconverted. The only sign of that is that the slot's output has
 * this very type.
 */
type IsHandedOn<Input, Output> = true extends (
  Output extends unknown
    ? IsEqual<Readonly<Output>, Readonly<Unmarked<Input>>> &
        (Output extends Unmarked<Input> ? true : false)
    : never
)
  ? true
  : false;
