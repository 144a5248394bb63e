import type { AnyOrder, AnyOrderArgs } from "anyorder";
import { anyOrder } from "anyorder/mini";
import { type PrimitiveSlots, primitiveSlots, type Repr, repr } from "./repr.js";

// Makes `format` fast when it is given options one by one. A function of your own needs none of this.

/** A `Repr`, which may lack the key of the one option that has no primitive form. */
export type Options = Omit<Repr, "system"> & Partial<Repr>;

// A parser shows every argument to every guard, which is most of its work. Primitives need none.
const primitiveOptions: AnyOrder<PrimitiveSlots, Options> = /* @__PURE__ */ anyOrder(
  /* @__PURE__ */ primitiveSlots(),
);

let lastArgs: unknown[] = [];
let lastOptions: Options = /* @__PURE__ */ repr();

/**
 * Parses the options of `format`. Many numbers are mostly written with the same options, so it remembers the
 * last ones.
 * They are remembered only if they cannot change: primitives, and frozen option values.
 */
export function readOptions(args: AnyOrderArgs<typeof repr>): Options {
  let isRepeat = args.length === lastArgs.length;
  let arePrimitive = true;
  for (let index = 0; index < args.length; index++) {
    isRepeat &&= args[index] === lastArgs[index];
    arePrimitive &&= isPrimitive(args[index]);
  }
  if (isRepeat) return lastOptions;
  const options = arePrimitive
    ? primitiveOptions(...(args as (string | number | boolean)[]))
    : repr(...args);
  if (arePrimitive || args.every(isConstant)) {
    lastArgs = args;
    lastOptions = options;
  }
  return options;
}

function isPrimitive(arg: unknown): boolean {
  return typeof arg === "string" || typeof arg === "number" || typeof arg === "boolean";
}

function isConstant(arg: unknown): boolean {
  return typeof arg !== "object" || (Object.isFrozen(arg) && !Array.isArray(arg));
}
