import type { Ceiling, Exceeds, One, Repeat, Tally, ToTally } from "./tally.js";

/**
 * The most things of the rarer kind that are counted. From ten and ten up, the count is past the
 * ceiling: 20 choose 10 is 184,756.
 */
type MostLevels = ToTally<9>;

/** The number of ways to interleave `A` things of one kind with `B` of another: `A + B` choose `A`. */
export type CountInterleavings<A extends Tally, B extends Tally> =
  Exceeds<A, B> extends true
    ? CountInterleavings<B, A>
    : Exceeds<A, MostLevels> extends true
      ? `${Ceiling}|`
      : Pascal<Repeat<[One], A>, B>;

/** Each diagonal of Pascal's triangle holds the running sums of the one before. */
type Pascal<Diagonal, Rounds extends Tally> = Diagonal extends [
  ...unknown[],
  infer Last extends Tally,
]
  ? [Exceeds<Last, Ceiling>, Rounds] extends [false, `|${infer Fewer}`]
    ? Pascal<RunningSums<Diagonal>, Fewer>
    : Last
  : One;

type RunningSums<Terms, Sum extends Tally = One, Sums extends Tally[] = []> = Terms extends [
  infer Term extends Tally,
  ...infer Rest,
]
  ? RunningSums<Rest, `${Sum}${Term}`, [...Sums, `${Sum}${Term}`]>
  : Sums;
