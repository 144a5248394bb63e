/** Some items, as numbers from 0, in the order in which they come. */
export type Order = readonly number[];

/**
 * Gives a rank to each order of some members, in which each list keeps its own order. The members are
 * numbered from 0, list by list.
 *
 * An order is built by inserting member 0, then member 1, and so on. So it is known by each member's
 * **depth**: how many lower members come before it. The depths of one list's members rise, so they are a
 * combination, whose rank is a sum of binomial coefficients. The lists' ranks are then the digits of one
 * number. So the rank of an order is a sum, with one term for each member.
 */
export class Ranking {
  /** For each member, its term at each depth. */
  readonly terms: readonly (readonly number[])[];
  /** For each rank, the first and the last member of that order. */
  readonly ends: readonly (readonly [first: number, last: number])[];

  /** `lengths` has the number of members from each list. */
  constructor(lengths: readonly number[]) {
    const terms: number[][] = [];
    let count = 1;
    for (const length of lengths) {
      const lower = terms.length;
      // Each pass makes the next column of Pascal's triangle, times the count of the lists so far.
      let column: number[] = Array(lower + length + 1).fill(count);
      for (let nth = 0; nth < length; nth++) {
        column = sumsBefore(column);
        terms.push(column);
      }
      count = column[lower + length];
    }
    this.terms = terms;
    this.ends = Array.from({ length: count }, (_, rank) => {
      const order = this.orderAt(rank);
      return [order[0], order[order.length - 1]];
    });
  }

  orderAt(rank: number): number[] {
    const depths: number[] = [...this.terms.keys()];
    let rest = rank;
    for (let member = depths.length - 1; member >= 0; member--) {
      while (this.terms[member][depths[member]] > rest) depths[member]--;
      rest -= this.terms[member][depths[member]];
    }
    const order: number[] = [];
    for (const [member, depth] of depths.entries()) order.splice(depth, 0, member);
    return order;
  }
}

/** For each number, the sum of those before it. */
function sumsBefore(numbers: readonly number[]): number[] {
  const sums: number[] = [0];
  for (let at = 1; at < numbers.length; at++) sums.push(sums[at - 1] + numbers[at - 1]);
  return sums;
}
