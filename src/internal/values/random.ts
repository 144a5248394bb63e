import { mustBe } from "./refuse.js";

/** Gives the next of a series of evenly spread unsigned 32-bit integers. */
export type Random = () => number;

/** One seed gives one series on every machine: the arithmetic is all on 32-bit integers. */
export function seededRandom(seed: number): Random {
  if (!Number.isFinite(seed)) mustBe("seed", "a finite number", seed, RangeError);
  // Hashing the text tells apart seeds that `| 0` would not, such as 0.5 and 2 ** 32.
  let state = 0;
  for (const character of String(seed)) state = scramble(state + character.charCodeAt(0));
  return () => {
    state = (state + 0x9e3779b9) | 0;
    return scramble(state);
  };
}

/** A one-to-one mix in which every input bit reaches every output bit. */
function scramble(bits: number): number {
  const once = Math.imul(bits ^ (bits >>> 16), 0x21f0aaad);
  const twice = Math.imul(once ^ (once >>> 15), 0x735a2d97);
  return (twice ^ (twice >>> 15)) >>> 0;
}

/** A uniform integer from 0 up to `bound`, which is left out. */
export function randomBelow(bound: bigint, random: Random): bigint {
  for (;;) {
    let drawn = 0n;
    let span = 1n;
    for (; span < bound; span <<= 32n) drawn = (drawn << 32n) | BigInt(random());
    // The last, partial run of `bound` values would favour small results.
    if (drawn < span - (span % bound)) return drawn % bound;
  }
}
