import { coveringOrders } from "anyorder/testing";
import { figure, table } from "./report.js";

const MODELS: readonly [lengths: number[], strength?: number][] = [
  [[100, 1], 3],
  [[40, 40], 3],
  [[4, 4, 4, 4], 3],
  [Array(8).fill(1), 7],
  [[24, 1], 24],
  [[8, 8], 15],
  [[40, 40]],
  [[1000, 1000]],
];

export async function orders(): Promise<string> {
  const rows = MODELS.map(([lengths, strength]) => {
    const lists = lengths.map((length, list) =>
      Array.from({ length }, (_, step) => `${list}.${step}`),
    );
    const start = performance.now();
    const { length } = coveringOrders(lists, { strength });
    return [
      lengths.join(", "),
      `${strength ?? "none"}`,
      figure(length),
      figure(performance.now() - start),
    ];
  });
  return table(["Lists", "Strength", "Schedules", "ms"], rows);
}
