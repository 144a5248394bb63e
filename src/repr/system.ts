import { hasTag } from "./tagged.js";

/** A series of prefixes, as an option value. */
export interface System {
  readonly tag: "system";
  readonly name: "SI" | "SI2" | "IEC";
}

/**
 * The prefix systems.
 *
 * @example
 * ```ts
 * import { format, System } from "anyorder/repr";
 *
 * format(2048, System.SI); // => "2.05k"
 * format(2048, System.SI2); // => "2K"
 * format(2048, System.IEC); // => "2Ki"
 * ```
 */
export const System: {
  /** Steps of 1000: k, M, G, T, P, E, Z, Y, R, Q. */
  readonly SI: System;
  /** Steps of 1024: K, M, G, T, P, E, Z, Y, R, Q. */
  readonly SI2: System;
  /** Steps of 1024: Ki, Mi, Gi, Ti, Pi, Ei, Zi, Yi, Ri, Qi. */
  readonly IEC: System;
} = /* @__PURE__ */ Object.freeze({
  SI: /* @__PURE__ */ named("SI"),
  SI2: /* @__PURE__ */ named("SI2"),
  IEC: /* @__PURE__ */ named("IEC"),
});

function named(name: System["name"]): System {
  return Object.freeze({ tag: "system", name });
}

export function isSystem(value: unknown): value is System {
  return (
    hasTag(value, "system") && typeof value.name === "string" && Object.hasOwn(System, value.name)
  );
}
