import { isPlainObject } from "../../internal/values/kinds.js";

/** A value's JSON, or `undefined` if it has none, as a `bigint` or a value that holds itself has not. */
export function toJson(value: unknown): string | undefined {
  try {
    return JSON.stringify(value);
  } catch {
    return undefined;
  }
}

/** Whether `JSON.parse` could have given this value. It gives no `NaN`, no `undefined` and no `Date`. */
export function mayBeFromJson(value: unknown): boolean {
  return toJson(value) !== undefined && isJsonData(value);
}

function isJsonData(value: unknown): boolean {
  if (Array.isArray(value)) return Array.from(value).every(isJsonData);
  if (isPlainObject(value)) return Object.values(value).every(isJsonData);
  if (typeof value === "number") return Number.isFinite(value) && !Object.is(value, -0);
  return value === null || typeof value === "string" || typeof value === "boolean";
}
