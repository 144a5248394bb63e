/**
 * A whole number written as that many strokes: `"|||"` is 3.
 *
 * Tuples, the usual counters, end at 10,000 elements. Strings go further, and the compiler adds
 * them (`${A}${B}`) and compares them in a single step.
 */
export type Tally = string;

export type Zero = "";
export type One = "|";

interface DigitTallies {
  "0": "";
  "1": "|";
  "2": "||";
  "3": "|||";
  "4": "||||";
  "5": "|||||";
  "6": "||||||";
  "7": "|||||||";
  "8": "||||||||";
  "9": "|||||||||";
}

type TimesTen<N extends Tally> = `${N}${N}${N}${N}${N}${N}${N}${N}${N}${N}`;

type ReadDigits<
  Digits extends string,
  Total extends Tally,
> = Digits extends `${infer Digit extends keyof DigitTallies}${infer Rest}`
  ? ReadDigits<Rest, `${TimesTen<Total>}${DigitTallies[Digit]}`>
  : Total;

export type ToTally<N extends number> = ReadDigits<`${N}`, Zero>;

export type Exceeds<A extends Tally, B extends Tally> = A extends `${B}|${string}` ? true : false;

/** `A - B`, or zero when `B` is the larger. */
export type Minus<A extends Tally, B extends Tally> = A extends `${B}${infer Rest}` ? Rest : Zero;

/** The most members that any union may have. Arithmetic is exact up to here, and stops past it. */
export type Ceiling = ToTally<50_000>;

/**
 * Multiplies by adding. `Rounds` is the smaller factor, and 224 × 224 is past the ceiling. That test
 * also ends the loop when the compiler tries it on a `Step` that is not a literal, as it does for
 * generic code.
 */
type AddRepeatedly<Step extends Tally, Rounds extends Tally, Total extends Tally> = true extends
  | Exceeds<Total, Ceiling>
  | Exceeds<Rounds, ToTally<223>>
  ? `${Ceiling}|`
  : Rounds extends `|${infer Fewer}`
    ? AddRepeatedly<Step, Fewer, `${Total}${Step}`>
    : Total;

export type Times<A extends Tally, B extends Tally> =
  Exceeds<A, B> extends true ? AddRepeatedly<A, B, Zero> : AddRepeatedly<B, A, Zero>;

/** A tuple that holds the element of the 1-tuple `Item` as often as `Count` says. */
export type Repeat<
  Item extends unknown[],
  Count extends Tally,
  Result extends unknown[] = [],
> = Count extends `||||||||${infer Fewer}`
  ? Repeat<
      Item,
      Fewer,
      [...Result, ...Item, ...Item, ...Item, ...Item, ...Item, ...Item, ...Item, ...Item]
    >
  : Count extends `|${infer Fewer}`
    ? Repeat<Item, Fewer, [...Result, ...Item]>
    : Result;
