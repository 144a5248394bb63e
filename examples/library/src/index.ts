import type { Skippable } from "anyorder";
import {
  type AnyOrder,
  anyObject,
  anyOrder,
  type InstanceOf,
  type Slot,
  slot,
} from "anyorder/mini";

// A user's own declaration files name these types when they re-export `policy`.
export type { AnyOrder, InstanceOf, Slot };

export interface Limits {
  /** The longest wait, in milliseconds. */
  longest?: number;
}

export interface Policy {
  /** How often to try in all. */
  tries: number;
  /** How the wait grows. */
  growth: "fixed" | "doubling";
  limits: Limits;
}

type PolicySlots = {
  tries: Slot<number, number, "required">;
  growth: Slot<Policy["growth"], Policy["growth"], "defaulted">;
  limits: Slot<InstanceOf<typeof Object, Limits>, Limits, "defaulted">;
};

/** Makes a policy from a number of tries, a growth and limits, in any order. */
export const policy: AnyOrder<PolicySlots, Policy> = anyOrder({
  tries: slot("number").required(),
  growth: slot(["fixed", "doubling"]).default("doubling"),
  limits: slot(anyObject<Limits>()).defaultBy(() => ({})),
});

/** The waits between the tries of a policy, given the first wait in milliseconds. */
export const waits = anyOrder([anyObject<Policy>(), slot("number").default(100)], (plan, first) =>
  Array.from({ length: plan.tries - 1 }, (_, turn) =>
    Math.min(plan.growth === "fixed" ? first : first * 2 ** turn, plan.limits.longest ?? Infinity),
  ),
);

/** How many tries are left. Its signatures use only anyorder's types. */
export class Budget {
  readonly name: string;
  #left: number;

  constructor(...args: Skippable<[tries?: number, name?: string]>) {
    this.#left = [...args].find((arg): arg is number => typeof arg === "number") ?? 10;
    this.name = [...args].find((arg): arg is string => typeof arg === "string") ?? "retries";
  }

  /** Spends some tries, or one, and says what is left. */
  spend(...args: Skippable<[tries?: number, task?: string]>): string {
    this.#left -= [...args].find((arg): arg is number => typeof arg === "number") ?? 1;
    const task = [...args].find((arg): arg is string => typeof arg === "string") ?? this.name;
    return `${task}: ${this.#left} left`;
  }
}
