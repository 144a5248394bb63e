// The quick check of a change: npm run check
// It uses TypeScript 7 alone, and leaves the slowest files to `npm test`.

import { run } from "./process.js";
import { root } from "./project.js";

const TSC = "node_modules/ts7/bin/tsc";

const SLOW = ["limits", "budgets", "tsd", "install", "examples", "docs"].flatMap((name) => [
  "--exclude",
  `**/${name}.test.ts`,
]);

/** The commands of one stage run side by side. */
const STAGES: string[][][] = [
  [
    ["npm", "run", "build"],
    ["npm", "run", "lint"],
    [process.execPath, TSC],
  ],
  [["npx", "vitest", "run", ...SLOW]],
];

for (const stage of STAGES) {
  const outcomes = await Promise.all(
    stage.map(([command, ...args]) => run(command, args, root, { QUICK: "1" })),
  );
  for (const { output } of outcomes) console.log(output.trim());
  if (outcomes.some(({ succeeded }) => !succeeded)) process.exit(1);
}
