import { CONTESTS, FLOOR, SCALED } from "./contests.js";
import { figure, measure, median, table } from "./report.js";
import type { Timing } from "./speed-child.js";

const PROCESSES = 5;

/**
 * The contestants take turns, so that a busy spell of the machine falls on all alike.
 * Such a spell only ever adds time, so the best round stands for each.
 */
async function timeAll(contest: string): Promise<Record<string, Timing>> {
  const names = Object.keys(CONTESTS[contest].contestants);
  const runs = names.map(() => []);
  for (let turn = 0; turn < PROCESSES; turn++) {
    for (const [index, name] of names.entries())
      runs[index].push(await measure("speed-child.ts", [contest, name]));
  }
  const summary = (timings: Timing[]): Timing => ({
    nanoseconds: Math.min(...timings.map(({ nanoseconds }) => nanoseconds)),
    peakMegabytes: median(timings.map(({ peakMegabytes }) => peakMegabytes)),
  });
  return Object.fromEntries(
    names.map((name, index): [string, Timing] => [name, summary(runs[index])]),
  );
}

export async function speed(): Promise<string> {
  const ours: Record<string, Timing> = {};
  const rows: string[][] = [];
  for (const contest of Object.keys(CONTESTS)) {
    const { anyorder, [FLOOR]: floor, ...peers } = await timeAll(contest);
    ours[contest] = anyorder;
    if (Object.keys(peers).length === 0) continue;
    const ranked = Object.entries(peers).sort(([, a], [, b]) => a.nanoseconds - b.nanoseconds);
    const ratio = ranked[0][1].nanoseconds / anyorder.nanoseconds;
    rows.push([
      contest,
      figure(anyorder.nanoseconds),
      floor ? figure(floor.nanoseconds) : "",
      ranked.map(([name, { nanoseconds }]) => `${name} ${figure(nanoseconds)}`).join(", "),
      `${figure(ratio, 2)}×`,
    ]);
  }

  const scaled = SCALED.map((pair) => [
    pair.join(" → "),
    pair.map((contest) => figure(ours[contest].nanoseconds)).join(" → "),
    pair.map((contest) => figure(ours[contest].peakMegabytes)).join(" → "),
  ]);
  return [
    table(
      ["Work", "anyorder, ns", "Plain loop, ns", "Peers, ns", "Speed against the fastest"],
      rows,
    ),
    table(["At ten times the size or more", "ns a result", "Peak memory, MB"], scaled),
  ].join("\n\n");
}
