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

/** Takes the padding off each list that ends in `Rest`. */
export type Unpadded<Lists extends unknown[], Rest> = Rest extends []
  ? Lists
  : WithoutPadding<Lists>;

type WithoutPadding<List extends unknown[]> = List extends [...infer Whole, unknown]
  ? number extends List["length"]
    ? Whole
    : List
  : List;
