import type { CasesWith } from "./verdict.js";

/**
 * The argument tuples, among the union `Cases`, that a function type does not accept. It is `never`
 * when they are all accepted. A case with optional elements is judged at each of its lengths. With
 * `Result`, a case whose result is not assignable to that counts as rejected too. A result of `any` is
 * assignable, so write `Exactly<Result>` to demand that very type. Among overloads, the first that fits decides.
 *
 * It works on plain functions, overloads, generic functions with one signature (such as those of
 * `anyOrder`), and the constructor of a class. Where it cannot tell, it gives an error type.
 *
 * **It ignores a declared `this`.** `Rejected<(this: Date) => void, []>` is `never`, although a bare
 * call does not compile. Check `ThisParameterType<Fn>` as well.
 *
 * **It does not see an unknown key.** A case is judged as a variable of its type would be, and the compiler
 * looks for unknown keys only in an object literal. Test a misspelt option with a real call.
 *
 * @example
 * ```ts
 * import type { Permutations } from "anyorder";
 * import type { Rejected } from "anyorder/testing";
 *
 * declare function pad(text: string, width: number): string;
 *
 * type Missing = Rejected<typeof pad, Permutations<[string, number]>>; // => [number, string]
 * type Short = Rejected<typeof pad, [string, (8 | undefined)?]>; // => [string] | [string, 8 | undefined]
 * type NoNumber = Rejected<typeof pad, [string, number], number>; // => [string, number]
 * ```
 */
export type Rejected<Fn, Cases extends readonly unknown[], Result = unknown> =
  CasesWith<"Rejected", Fn, Cases, Result> extends infer Found ? Found : never;
