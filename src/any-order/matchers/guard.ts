import { discardIfPromise } from "../../internal/values/promise.js";
import { refuse } from "../../internal/values/refuse.js";
import type { Recognizer } from "./recognizer.js";

export type Guard<Type = unknown> = (value: unknown) => value is Type;

/**
 * Whether a matcher can be a type guard. A class such as `Date`, or an async function, cannot: it
 * returns something truthy for every value.
 */
export function isGuard(matcher: unknown): matcher is (value: unknown) => unknown {
  if (typeof matcher !== "function") return false;
  const isAsyncOrGenerator = Symbol.toStringTag in matcher;
  const isClass =
    Object.getOwnPropertyDescriptor(matcher, "prototype")?.writable === false &&
    !Object.isFrozen(matcher);
  return !isAsyncOrGenerator && !isClass;
}

/** Runs a type guard. Any truthy answer is a yes, even the value itself when that is a promise. */
export function guardRecognizer(guard: (value: unknown) => unknown): Recognizer {
  return {
    kind: "guard",
    test(value: unknown, owner: string): unknown {
      const answer = guard(value);
      if (typeof answer === "object" && answer !== value) checkSynchronous(answer, "guard", owner);
      return answer;
    },
  };
}

/**
 * Throws if a guard or a schema answered with a promise. That is truthy and has no issues, so it would
 * let every value through.
 */
export function checkSynchronous(answer: unknown, source: string, owner: string): void {
  // When a transform throws, Zod tries again asynchronously.
  if (discardIfPromise(answer)) {
    refuse(`the ${source} of ${owner} is asynchronous, or may have thrown`);
  }
}
