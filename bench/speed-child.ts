// Times one contestant in one contest.

import { CONTESTS } from "./contests.js";

export interface Timing {
  readonly nanoseconds: number;
  readonly peakMegabytes: number;
}

const [contest, contestant] = process.argv.slice(2);
const { results, contestants } = CONTESTS[contest];

function timeRound(): number {
  const start = performance.now();
  const made = contestants[contestant]();
  const elapsed = performance.now() - start;
  if (made !== results) throw new Error(`${contestant} made ${made} results, not ${results}`);
  return (elapsed * 1e6) / results;
}

function roundsFor(milliseconds: number): number[] {
  const end = performance.now() + milliseconds;
  const rounds = [timeRound()];
  while (performance.now() < end) rounds.push(timeRound());
  return rounds;
}

roundsFor(300);
const timing: Timing = {
  nanoseconds: Math.min(...roundsFor(700)),
  peakMegabytes: process.resourceUsage().maxRSS / 1024,
};
console.log(JSON.stringify(timing));
