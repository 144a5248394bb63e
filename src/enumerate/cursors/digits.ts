/** A rank as a mixed-radix number, with the last digit the least significant. */
export function toDigits(rank: bigint, radixes: readonly number[]): number[] {
  const digits = radixes.map(() => 0);
  for (let place = radixes.length - 1, rest = rank; place >= 0; place--) {
    const radix = BigInt(radixes[place]);
    digits[place] = Number(rest % radix);
    rest /= radix;
  }
  return digits;
}
