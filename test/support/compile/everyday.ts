// Programs with many small uses, as a real project has, each beside what a user would write by hand.

import { range } from "../covering/models.js";

export interface Everyday {
  readonly name: string;
  readonly ours: string;
  readonly byHand: string;
}

type Author = "ours" | "byHand";

function lines(count: number, write: (index: number) => string): string {
  return range(count).map(write).join("\n");
}

/** One kind of call: the slots, the overloads that a user would write instead, and a call with other literals each time. */
export interface CallKind {
  readonly name: string;
  readonly slots: string;
  readonly overloads: readonly string[];
  readonly args: (index: number) => string;
}

const PRIMITIVES: Omit<CallKind, "name" | "args"> = {
  slots:
    'host: slot("string").required(), port: slot("number").default(80), secure: slot("boolean")',
  overloads: [
    "host: string, port?: number",
    "port: number, host: string, secure?: boolean",
    "all: [number, string, boolean]",
  ],
};

const REQUEST: Omit<CallKind, "name" | "args"> = {
  slots:
    'url: slot("string").required(), options: slot(anyObject<Options>()), done: slot(callback<Done>())',
  overloads: ["url: string, done?: Done", "url: string, options: Options, done?: Done"],
};

export const CALL_KINDS: readonly CallKind[] = [
  {
    ...PRIMITIVES,
    name: "a number, a string and a boolean",
    args: (index) => `${index}, "h${index}", true`,
  },
  {
    ...PRIMITIVES,
    name: "those three as a tuple",
    args: (index) => `[${index}, "h${index}", true]`,
  },
  {
    ...REQUEST,
    name: "a string and options",
    args: (index) => `"u${index}", { timeout: ${index} }`,
  },
  {
    ...REQUEST,
    name: "a string and an arrow",
    args: (index) => `"u${index}", (code) => code + ${index}`,
  },
  {
    ...REQUEST,
    name: "a string, options and an arrow",
    args: (index) => `"u${index}", { timeout: ${index} }, (code) => code + ${index}`,
  },
  {
    name: "a string and a `bigint`",
    slots: 'name: slot("string"), size: slot("bigint")',
    overloads: ["size: bigint, name?: string", "name: string, size?: bigint"],
    args: (index) => `"n${index}", ${index}n`,
  },
  {
    name: "a literal, and a string for an `otherwise` slot",
    slots: 'level: slot(["info", "warn"]), message: slot("string").otherwise()',
    overloads: [
      'level: "info" | "warn", message?: string',
      'message: string, level?: "info" | "warn"',
    ],
    args: (index) => `"m${index}", "warn"`,
  },
];

export function callsProgram(
  { slots, overloads, args }: CallKind,
  count: number,
  author: Author = "ours",
): string {
  const declared = {
    ours: `const call = anyOrder({ ${slots} });`,
    byHand: overloads.map((parameters) => `declare function call(${parameters}): void;`).join("\n"),
  };
  return `import { anyObject, anyOrder, callback, slot } from "anyorder";
    interface Options { timeout?: number; secure?: boolean }
    type Done = (code: number) => void;
    ${declared[author]}
    ${lines(count, (index) => `call(${args(index)});`)}`;
}

const CONNECT = {
  ours: `import { anyOrder, slot } from "anyorder";
    const connect = anyOrder(["string", slot("number").default(80), slot("boolean")], (host, port) => host + port);`,
  byHand:
    "declare function connect(...args: [string] | [string, number] | [number, string, boolean]): string;",
};

/** Calls of the list form, or of a function over a plain union of tuples, each with other literals. */
export function listCallsProgram(count: number, author: Author = "ours"): string {
  return `${CONNECT[author]}
    ${lines(count, (index) => `connect(${index}, "h${index}", true);`)}`;
}

const ORDERS = lines(
  100,
  (index) =>
    `export const v${index}: Permutations<["a${index}", "b${index}", "c${index}"]> = ["c${index}", "a${index}", "b${index}"];`,
);

export const PERMUTATIONS: Everyday = {
  name: "100 values, each of its own `Permutations` of 3",
  ours: `import type { Permutations } from "anyorder";\n${ORDERS}`,
  byHand: `type Permutations<After extends unknown[], Before extends unknown[] = []> = After extends [infer Item, ...infer Rest]
      ? [Item, ...([...Before, ...Rest] extends [] ? [] : Permutations<[...Before, ...Rest]>)] | Permutations<Rest, [...Before, Item]>
      : never;
    ${ORDERS}`,
};

const LOOPS = `export declare function use(name: string, size: number): void;
  ${lines(
    100,
    (index) =>
      `for (const [name, size] of product([["a${index}", "b${index}", "c${index}"], [${index}.1, ${index}.2, ${index}.3]])) use(name, size);`,
  )}`;

export const PRODUCT: Everyday = {
  name: "100 loops, each over its own `product` of 3 by 3",
  ours: `import { product } from "anyorder";\n${LOOPS}`,
  byHand: `type Rows<Axes> = Axes extends readonly [readonly (infer Item)[], ...infer Rest]
      ? Item extends unknown ? [Item, ...Rows<Rest>] : never
      : [];
    declare function product<const Axes extends readonly (readonly unknown[])[]>(axes: Axes): Iterable<Rows<Axes>>;
    ${LOOPS}`,
};

const NAMED_LOOPS = `export declare function use(name: string, size: number): void;
  ${lines(
    100,
    (index) =>
      `for (const { name, size } of product({ name: ["a${index}", "b${index}", "c${index}"], size: [${index}.1, ${index}.2, ${index}.3] })) use(name, size);`,
  )}`;

export const NAMED_PRODUCT: Omit<Everyday, "byHand"> = {
  name: "100 loops, each over its own `product` of two named axes of 3",
  ours: `import { product } from "anyorder";\n${NAMED_LOOPS}`,
};

/** A loop that calls `.map` on each order of six literals, or of six items typed as an array. */
export function mapLoopProgram(items: "tuple" | "array"): string {
  return `import { permutations } from "anyorder";
    const steps = ["a", "b", "c", "d", "e", "f"] as const;
    for (const order of permutations(${items === "tuple" ? "steps" : "steps.values()"})) order.map((step) => step.length);`;
}
