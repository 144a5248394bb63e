// Models that are drawn from a seed, in the shapes that are hard for a covering search.

import { type Ban, type BannedModel, range } from "./models.js";

/** Gives whole numbers below a bound, by a linear congruential generator. */
function drawer(seed: number): (bound: number) => number {
  let state = seed;
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

/**
 * A product line: a tree of features, each of which needs its parent. Some parents need one of their
 * children, and other features need or exclude each other. One drawn product keeps all the rules.
 */
export function productLineModel(seed: number, flags: number, rules: number): BannedModel {
  const draw = drawer(seed);
  const product = [1];
  const bans: Ban[] = [[[0, 0]]];
  while (product.length < flags) {
    const parent = draw(product.length);
    const size = Math.min(1 + draw(draw(8) === 0 ? 27 : 5), flags - product.length);
    const children = range(size).map((child) => product.length + child);
    for (const child of children) {
      product.push(product[parent] && (child === children[0] || draw(2)) ? 1 : 0);
      bans.push([
        [child, 1],
        [parent, 0],
      ]);
    }
    if (draw(2)) bans.push([[parent, 1], ...children.map((child) => [child, 0] as const)]);
  }
  while (bans.length < rules) {
    // Most constraints are between near features, and few of them bear on the tree's trunk.
    const a = (flags >> 3) + draw(flags - (flags >> 3));
    const b = draw(4) ? Math.min(a + 1 + draw(12), flags - 1) : draw(flags);
    const ban: Ban = [
      [a, 1],
      [b, draw(2)],
    ];
    if (a !== b && ban.some(([axis, value]) => product[axis] !== value)) bans.push(ban);
  }
  return {
    name: `a product line of ${flags} flags and ${rules} rules`,
    sizes: Array(flags).fill(2),
    bans,
  };
}

/** 15 to 33 axes of 1 to 15 values, most of them short, with up to 240 bans. */
export function unevenModel(seed: number): BannedModel {
  const draw = drawer(seed * 7919);
  range(3).map(() => draw(2));
  const sizes = range(15 + draw(19)).map(() => 1 + draw(draw(3) ? 5 : 15));
  const long = range(sizes.length).filter((axis) => sizes[axis] > 2);
  const bans: Ban[] = range(draw(241)).flatMap<Ban>(() => {
    const axes = new Set(range(2 + draw(2)).map(() => long[draw(long.length)]));
    // The value 0 is never banned, so some row is allowed.
    return axes.size > 1 ? [[...axes].map((axis) => [axis, 1 + draw(sizes[axis] - 1)])] : [];
  });
  return {
    name: `${sizes.length} axes of up to ${Math.max(...sizes)} values, ${bans.length} rules`,
    sizes,
    bans,
  };
}

/**
 * 200 flags, of which three groups of 25, 18 and 17 are "exactly one of", with one ban for each excluded
 * pair. The other flags have 200 implications among them, with no cycle. No suite has fewer than 25 × 18 rows.
 */
export function exactlyOneModel(seed: number): BannedModel {
  const draw = drawer(seed);
  const bans: Ban[] = [];
  let first = 0;
  for (const size of [25, 18, 17]) {
    const group = range(size).map((flag) => first + flag);
    bans.push(group.map((flag) => [flag, 0]));
    for (const a of group) {
      for (const b of group.filter((flag) => flag > a))
        bans.push([
          [a, 1],
          [b, 1],
        ]);
    }
    first += size;
  }
  for (let implications = 0; implications < 200; ) {
    const [a, b] = [first + draw(200 - first), first + draw(200 - first)];
    if (a >= b) continue;
    bans.push([
      [a, 1],
      [b, 0],
    ]);
    implications++;
  }
  return {
    name: '200 named flags, with three groups of "exactly one of"',
    sizes: Array(200).fill(2),
    bans,
    isNamed: true,
  };
}
