/** A standard covering problem. `3^4` is four axes of three values. */
export interface Model {
  readonly name: string;
  readonly strength: number;
  /** The most rows that `covering` may take. */
  readonly mostRows: number;
}

export const MODELS: readonly Model[] = [
  { name: "3^4", strength: 2, mostRows: 9 },
  { name: "3^13", strength: 2, mostRows: 15 },
  { name: "4^15 3^17 2^29", strength: 2, mostRows: 29 },
  { name: "4^1 3^39 2^35", strength: 2, mostRows: 21 },
  { name: "2^100", strength: 2, mostRows: 10 },
  { name: "10^20", strength: 2, mostRows: 185 },
  { name: "4^8", strength: 2, mostRows: 23 },
  { name: "7^8", strength: 2, mostRows: 49 },
  { name: "8^9", strength: 2, mostRows: 64 },
  { name: "9^10", strength: 2, mostRows: 81 },
  { name: "3^4", strength: 3, mostRows: 27 },
  { name: "3^6", strength: 3, mostRows: 33 },
  { name: "4^6", strength: 3, mostRows: 64 },
  { name: "4^8", strength: 3, mostRows: 117 },
  { name: "5^6", strength: 3, mostRows: 125 },
  { name: "5^7", strength: 3, mostRows: 212 },
  { name: "2^12", strength: 3, mostRows: 15 },
  { name: "3^4 2^4", strength: 3, mostRows: 29 },
  { name: "3^7 2^1", strength: 3, mostRows: 41 },
  { name: "3^5", strength: 4, mostRows: 81 },
  { name: "4^8", strength: 4, mostRows: 586 },
];

/** No row may have all of these values. */
export type Ban = readonly (readonly [axis: number, value: number])[];

/** A model with constraints. `best` and `pict` are rows at strength 2. */
export interface BannedModel {
  readonly name: string;
  readonly sizes: readonly number[];
  readonly bans: readonly Ban[];
  /** Whether its axes are the keys of an object, which makes a row slower to build than an array is. */
  readonly isNamed?: boolean;
  readonly best?: number;
  readonly pict?: number;
}

export function rulesOf({ bans }: BannedModel): ((row: number[]) => boolean)[] {
  return bans.map(
    (ban) =>
      (row): boolean =>
        !ban.every(([axis, value]) => row[axis] === value),
  );
}

/** The same axes and rules by name: axis 0 is `f0`. */
export function named({ sizes, bans }: BannedModel): {
  axes: Record<string, number[]>;
  where: ((row: Record<string, number>) => boolean)[];
} {
  const names = sizes.map((_, axis) => `f${axis}`);
  return {
    axes: Object.fromEntries(names.map((name, axis) => [name, range(sizes[axis])])),
    where: bans.map((ban) => (row) => !ban.every(([axis, value]) => row[names[axis]] === value)),
  };
}

/** Rules that are easy one at a time, and slow or hopeless in one function. */
export const RULE_MODELS: readonly BannedModel[] = [
  {
    name: "ten kinds, each of which can fix its mode",
    sizes: Array(20).fill(4),
    bans: range(10).flatMap<Ban>((pair) =>
      [1, 2, 3].map<Ban>((mode) => [
        [2 * pair, 0],
        [2 * pair + 1, mode],
      ]),
    ),
  },
  {
    name: "a flag that switches twelve options on or off",
    sizes: [2, ...Array(12).fill(4)],
    bans: range(12).flatMap<Ban>((option) =>
      range(4).map<Ban>((value) => [
        [0, value ? 0 : 1],
        [option + 1, value],
      ]),
    ),
  },
  {
    name: "40 flags in 20 pairs that must differ",
    sizes: Array(40).fill(2),
    bans: range(20).flatMap<Ban>((pair) =>
      range(2).map<Ban>((value) => [
        [2 * pair, value],
        [2 * pair + 1, value],
      ]),
    ),
  },
];

export function range(length: number): number[] {
  return [...Array(length).keys()];
}

export function axesOf(name: string): number[][] {
  return name.split(" ").flatMap((power) => {
    const [values, axes] = power.split("^").map(Number);
    return range(axes).map(() => range(values));
  });
}
