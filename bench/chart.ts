export interface Series {
  readonly name: string;
  readonly points: [members: number, instantiations: number][];
}

const WIDTH = 720;
const HEIGHT = 400;
const PLOT = { left: 80, right: 690, top: 50, bottom: 345 };
const LEGEND_LEFT = 500;
const MEMBER_TICKS = [4, 8, 16, 32, 64, 200, 500, 1000];
const COST_TICKS = [1e3, 1e4, 1e5, 1e6];

/** Colours that stay apart for colour-blind readers. */
const COLOURS = ["#d55e00", "#767676", "#009e73", "#0072b2"];

/** Maps values onto pixels, logarithmically, from the first tick to the last. */
function logScale(ticks: number[], from: number, to: number): (value: number) => number {
  const span = Math.log(ticks[ticks.length - 1] / ticks[0]);
  return (value) => Math.round(from + ((to - from) * Math.log(value / ticks[0])) / span);
}

const x = logScale(MEMBER_TICKS, PLOT.left, PLOT.right);
const y = logScale(COST_TICKS, PLOT.bottom, PLOT.top);

function text(left: number, top: number, content: string, attributes: string): string {
  return `<text x="${left}" y="${top}" ${attributes}>${content}</text>`;
}

function line({ name, points }: Series, index: number): string[] {
  const colour = COLOURS[index];
  const pixels = points.map(([members, cost]) => [x(members), y(cost)]);
  const legendTop = PLOT.bottom - 72 + 19 * index;
  return [
    `<polyline points="${pixels.join(" ")}" fill="none" stroke="${colour}" stroke-width="2"/>`,
    ...pixels.map(([left, top]) => `<circle cx="${left}" cy="${top}" r="3" fill="${colour}"/>`),
    `<path d="M${LEGEND_LEFT} ${legendTop}h22" stroke="${colour}" stroke-width="3"/>`,
    text(LEGEND_LEFT + 30, legendTop + 4, name, `fill="${colour}"`),
  ];
}

/** Compile cost against size, as an SVG. It has its own background, so it reads in dark themes too. */
export function chart(series: Series[]): string {
  const title = "Type instantiations to check one value (TypeScript 5.9, log scales)";
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}" width="${WIDTH}" font-family="sans-serif" font-size="13" fill="#333">`,
    `<title>${title}</title>`,
    `<rect width="${WIDTH}" height="${HEIGHT}" fill="#fff"/>`,
    text(PLOT.left, 26, title, 'font-size="15"'),
    ...COST_TICKS.flatMap((cost) => [
      `<path d="M${PLOT.left} ${y(cost)}H${PLOT.right}" stroke="#ddd"/>`,
      text(PLOT.left - 8, y(cost) + 4, cost.toLocaleString("en-US"), 'text-anchor="end"'),
    ]),
    ...MEMBER_TICKS.map((members) =>
      text(x(members), PLOT.bottom + 20, String(members), 'text-anchor="middle"'),
    ),
    text(
      (PLOT.left + PLOT.right) / 2,
      PLOT.bottom + 42,
      "members, or slots",
      'text-anchor="middle"',
    ),
    ...series.flatMap(line),
    "</svg>\n",
  ].join("\n");
}
