import { coverage, covering } from "anyorder/testing";
import { figure, median, table } from "./report.js";

const COUNTS: readonly number[] = [3000, 12_000];

const throughJson = (rows: object[]): object[] => JSON.parse(JSON.stringify(rows));

function cycle(id: number): object {
  const parent = { children: [] as object[] };
  parent.children.push({ id, parent });
  return parent;
}

const SHAPES: readonly [
  name: string,
  make: (id: number) => object,
  store: (rows: object[]) => object[],
][] = [
  ["`{ id }`, through JSON", (id) => ({ id }), throughJson],
  ["`{ a: { b: [{ id }] } }`, through JSON", (id) => ({ a: { b: [{ id }] } }), throughJson],
  ["`Date`s, through JSON", (id) => new Date(id), throughJson],
  ["`Map`s, cloned", (id) => new Map([["id", id]]), structuredClone],
  ["Cycles, cloned", cycle, structuredClone],
];

function timeOf(work: () => unknown): string {
  const times = Array.from({ length: 3 }, () => {
    const start = performance.now();
    work();
    return performance.now() - start;
  });
  return figure(median(times));
}

export async function stored(): Promise<string> {
  const lines = SHAPES.map(([name, make, store]) => [
    name,
    ...COUNTS.flatMap((count) => {
      const axes = { value: Array.from({ length: count }, (_, id) => make(id)), on: [false, true] };
      const rows = store(covering(axes));
      if (coverage(axes, rows).missing.length > 0) throw new Error(`${name}: a row was misread`);
      return [timeOf(() => coverage(axes, rows)), timeOf(() => covering(axes, { reuse: rows }))];
    }),
  ]);
  const columns = COUNTS.flatMap((count) =>
    ["coverage", "reuse"].map((work) => `\`${work}\`, ${figure(count)}`),
  );
  return table(["Objects", ...columns], lines);
}
