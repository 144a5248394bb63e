import type { IsNever } from "type-fest";
import type { Refused } from "../refused.js";
import type { ArgumentFor, CallLists, CallsProblem } from "./check/unions/call-lists.js";
import type { HasSlots, SlotsIn } from "./signature.js";

/**
 * The union of all right argument lists of an `anyOrder` function. Use it as the rest parameter of a
 * wrapper, a constructor or a mock, which then needs no type parameter. Forward the tuple itself, as
 * `parse(args)`: with `parse(...args)`, a lone array among the arguments would be taken for the tuple.
 *
 * Where no union is exact, it is an error type, and `CheckedArgs` does the job: for `.many()` with no
 * limit, for an `otherwise` slot whose type holds values of another slot, and past 2,000 lists.
 *
 * @example
 * ```ts
 * import { anyOrder, type Calls, slot } from "anyorder";
 *
 * const details = anyOrder({ message: slot("string").required(), status: slot("number").default(500) });
 *
 * class HttpError extends Error {
 *   readonly status: number;
 *
 *   constructor(...args: Calls<typeof details>) {
 *     const { message, status } = details(args);
 *     super(message);
 *     this.status = status;
 *   }
 * }
 *
 * new HttpError(404, "Not found").status; // => 404
 * new HttpError(404); // error: is not assignable
 * ```
 */
export type Calls<Parser extends HasSlots> = (
  IsNever<CallsProblem<SlotsIn<Parser>, 2000>> extends true
    ? CallLists<SlotsIn<Parser>, Unlabelled<SlotsIn<Parser>>>
    : Refused<`${CallsProblem<SlotsIn<Parser>, 2000>}; use CheckedArgs`> & never[]
) extends infer Lists extends unknown[]
  ? Lists
  : never;

type Unlabelled<Slots> = { [Name in keyof Slots]: [ArgumentFor<Slots, Name>] };
