import type { ExpectedArgs } from "anyorder";
import type { Signatures } from "../../overloads/signatures.js";

/** The signatures of `Fn`, among which an overload of `ExpectedArgs` counts as a plain one. */
export type ReadSignatures<Fn, Caller extends string> = Signatures<
  Fn,
  Caller,
  AsExpectedArgsOverload<Fn>
>;

/**
 * The same as `AsExpectedArgsOverload` in the root entry. This entry's declarations would get a copy of `ExpectedArgs`
 * with that one, and the compiler recognises the overload only by the very type that users import.
 */
type AsExpectedArgsOverload<Fn> = Fn extends (
  ...args: infer Calls extends readonly unknown[]
) => infer Result
  ?
      | (<Args extends unknown[]>(...args: ExpectedArgs<Calls, Args>) => Result)
      | (<Args extends readonly unknown[]>(...args: ExpectedArgs<Calls, Args>) => Result)
  : never;
