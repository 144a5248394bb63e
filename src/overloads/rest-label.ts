import type { AfterFirst } from "../internal/types/optional-elements.js";

/**
 * A rest element loses its label once it stands alone, since `[...items: X[]]` is just `X[]`. With one more
 * element behind it, it stays a tuple. That padding is taken off when the list is whole.
 */

/** `[name?: string, ...items: X[]]` gives `[...items: X[], unknown]`. It is `[]` with no rest element. */
export type PaddedRest<Params extends readonly unknown[]> = number extends Params["length"]
  ? FromRestOn<[...Params, unknown]>
  : [];

type FromRestOn<List extends unknown[]> = "0" extends keyof List
  ? FromRestOn<AfterFirst<List>>
  : List;

/** `Before`, and then the rest element of a `PaddedRest` with its label. */
export type EndingInRest<Before extends unknown[], Rest extends unknown[]> = Rest extends []
  ? Before
  : [...Before, ...Rest] extends [...infer Whole, unknown]
    ? Whole
    : never;
