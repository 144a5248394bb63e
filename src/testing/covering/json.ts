import { boxed, isPlainObject, propertyOf } from "../../internal/values/kinds.js";
import { isEqual } from "./equal.js";

/** A value's JSON, or `undefined` if it has none, as a `bigint` or a value that holds itself has not. */
export function toJson(value: unknown): string | undefined {
  try {
    return JSON.stringify(value);
  } catch {
    return undefined;
  }
}

/**
 * Whether `JSON.parse` could have given `cell` for `value`, which has the same JSON. It gives no `NaN`,
 * no `undefined` and no `Date`, but a reviver may have put back a part that equals the value's own.
 */
export function mayBeParsedFrom(cell: unknown, value: unknown): boolean {
  if (!Array.isArray(cell) && !isPlainObject(cell)) {
    return isJsonPrimitive(cell) || isEqual(cell, value);
  }
  return Object.entries(cell).every(
    ([key, part]) =>
      (part !== undefined || key in boxed(value)) && mayBeParsedFrom(part, propertyOf(value, key)),
  );
}

/** The keys that lead to a part of a value. */
export type Path = readonly string[];

/** The paths to the parts of a cell that only a reviver can have given. */
export function revivedPaths(cell: unknown): Path[] {
  if (!Array.isArray(cell) && !isPlainObject(cell)) return isJsonPrimitive(cell) ? [] : [[]];
  return Object.entries(cell).flatMap(([key, part]) =>
    revivedPaths(part).map((path) => [key, ...path]),
  );
}

function isJsonPrimitive(value: unknown): boolean {
  if (typeof value === "number") return Number.isFinite(value);
  return value === null || typeof value === "string" || typeof value === "boolean";
}
