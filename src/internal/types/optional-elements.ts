import type { Unbranded } from "./brands.js";
import type { EachAs } from "./shapes.js";

/** The first element of a tuple in a 1-tuple, which keeps its label. An optional one becomes required. */
export type FirstCell<List extends readonly unknown[]> = List extends readonly [
  ...infer First extends [unknown],
  ...unknown[],
]
  ? First
  : Required<List> extends readonly [...infer First extends [unknown], ...unknown[]]
    ? First
    : never;

/** A tuple without its first element, which may be optional. */
export type AfterFirst<List> = List extends readonly [unknown?, ...infer Later] ? Later : never;

/** Whether any element of a tuple is marked with `?`. */
export type HasOptional<List extends readonly unknown[]> = {
  [Index in keyof List & `${number}`]: List extends Record<Index, unknown> ? never : true;
}[keyof List & `${number}`] extends never
  ? false
  : true;

/**
 * One tuple for each length that optional elements allow: `[a: A, b?: B]` gives
 * `[a: A] | [a: A, b: B | undefined]`. A tuple with no optional element stays as it is.
 */
export type EachLength<List extends readonly unknown[]> = List extends unknown
  ? HasOptional<List> extends true
    ? Prefixes<Unbranded<List>>
    : List
  : never;

/**
 * The tuple cut short before each optional element, and whole. Under `exactOptionalPropertyTypes`, an
 * optional element need not take `undefined`.
 */
type Prefixes<
  List extends readonly unknown[],
  Done extends unknown[] = [],
  Shorter = never,
> = "0" extends keyof List
  ? List extends readonly [unknown, ...infer Later]
    ? Prefixes<Later, [...Done, ...FirstCell<List>]>
    : Prefixes<
        AfterFirst<List>,
        [
          ...Done,
          ...EachAs<FirstCell<List>, [undefined] extends List ? List[0] : FirstCell<List>[0]>,
        ],
        Shorter | Done
      >
  : Shorter | [...Done, ...List];
