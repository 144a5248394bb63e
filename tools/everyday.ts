// Programs with many small uses, as a real project has, each beside what a user would write by hand.

import { range } from "./models.js";

export interface Everyday {
  readonly name: string;
  readonly ours: string;
  readonly byHand: string;
}

function lines(count: number, write: (index: number) => string): string {
  return range(count).map(write).join("\n");
}

/** Calls of a three-slot function, each with other literals. */
export function callsProgram(count: number, form: "bare" | "tuple" = "bare"): string {
  const [open, close] = form === "tuple" ? "[]" : ["", ""];
  return `import { anyOrder, slot } from "anyorder";
    const connect = anyOrder({ host: slot("string").required(), port: slot("number").default(80), secure: slot("boolean") });
    ${lines(count, (index) => `connect(${open}${index}, "h${index}", true${close});`)}`;
}

const CONNECT = {
  ours: `import { anyOrder, slot } from "anyorder";
    const connect = anyOrder(["string", slot("number").default(80), slot("boolean")], (host, port) => host + port);`,
  byHand:
    "declare function connect(...args: [string] | [string, number] | [number, string, boolean]): string;",
};

/** Calls of the list form, or of a function over a plain union of tuples, each with other literals. */
export function listCallsProgram(count: number, author: keyof typeof CONNECT = "ours"): string {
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

/** A loop that calls `.map` on each order of six literals, or of six items typed as an array. */
export function mapLoopProgram(items: "tuple" | "array"): string {
  return `import { permutations } from "anyorder";
    const steps = ["a", "b", "c", "d", "e", "f"] as const;
    for (const order of permutations(${items === "tuple" ? "steps" : "steps.values()"})) order.map((step) => step.length);`;
}
