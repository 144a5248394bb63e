/** A finite field, whose elements are the numbers below its order. */
export interface FiniteField {
  add(a: number, b: number): number;
  multiply(a: number, b: number): number;
}

/** The prime of which a number is a power, if it is one. */
function primeOf(order: number): number | undefined {
  let prime = 2;
  while (order % prime) prime++;
  let rest = order;
  while (rest % prime === 0) rest /= prime;
  return rest === 1 ? prime : undefined;
}

/** The least order of a field with at least this many elements. */
export function fieldOrder(least: number): number {
  let order = Math.max(least, 2);
  while (!primeOf(order)) order++;
  return order;
}

/** An element's digits, in the base of the prime, are the coefficients of a polynomial in x. */
export function finiteField(order: number): FiniteField {
  const prime = primeOf(order) ?? order;
  const top = order / prime;

  /** `a + times * b`, digit by digit. */
  function addTimes(a: number, b: number, times: number): number {
    let sum = 0;
    for (let unit = 1; unit < order; unit *= prime) {
      sum += ((Math.floor(a / unit) + times * Math.floor(b / unit)) % prime) * unit;
    }
    return sum;
  }

  // Try each value for the first power of x that does not fit, until the powers reach every element.
  let powers: number[] = [];
  for (let overflow = 1; new Set(powers).size < order - 1 || powers.includes(0); overflow++) {
    // With no constant term, x would have no inverse.
    if (overflow % prime === 0) continue;
    powers = [1];
    for (let power = 1; powers.length < order - 1; powers.push(power)) {
      power = addTimes((power % top) * prime, overflow, Math.floor(power / top));
    }
  }
  const logarithms: number[] = Array(order).fill(0);
  for (const [exponent, power] of powers.entries()) logarithms[power] = exponent;

  return {
    add: (a, b) => addTimes(a, b, 1),
    multiply: (a, b) => a && b && powers[(logarithms[a] + logarithms[b]) % (order - 1)],
  };
}
