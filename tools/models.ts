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
  { name: "4^15 3^17 2^29", strength: 2, mostRows: 30 },
  { name: "4^1 3^39 2^35", strength: 2, mostRows: 22 },
  { name: "2^100", strength: 2, mostRows: 10 },
  { name: "10^20", strength: 2, mostRows: 188 },
  { name: "3^6", strength: 3, mostRows: 35 },
  { name: "4^6", strength: 3, mostRows: 90 },
  { name: "5^7", strength: 3, mostRows: 215 },
  { name: "2^12", strength: 3, mostRows: 15 },
];

export function range(length: number): number[] {
  return [...Array(length).keys()];
}

export function axesOf(name: string): number[][] {
  return name.split(" ").flatMap((power): number[][] => {
    const [values, axes] = power.split("^").map(Number);
    return range(axes).map((): number[] => range(values));
  });
}
