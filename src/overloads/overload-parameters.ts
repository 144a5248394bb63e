import type { KnownAs } from "../internal/types/known-as.js";
import type { Refused } from "../refused.js";
import type { Signature, Signatures } from "./signatures.js";

/**
 * The union of the parameter lists of all of a function's overloads, where `Parameters` gives only
 * the last. A generic overload is read with each type parameter at its constraint. For a class, it
 * reads the constructor.
 *
 * @example
 * ```ts
 * import type { OverloadParameters } from "anyorder";
 *
 * declare function open(path: string): void;
 * declare function open<Port extends number>(port: Port, host?: string): void;
 *
 * type Lists = OverloadParameters<typeof open>; // => [path: string] | [port: number, host?: string | undefined]
 * ```
 */
export type OverloadParameters<Fn> =
  ParametersOf<Signatures<Fn, "OverloadParameters">> extends infer Lists
    ? KnownAs<Lists, unknown[]>
    : never;

type ParametersOf<Read> = Read extends Signature[]
  ? [...Read[number]["parameters"]]
  : Refused<Read & string>;
