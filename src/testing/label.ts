import { describe } from "../internal/values/describe.js";
import { boxed } from "../internal/values/kinds.js";

// Labels name values in test titles. They are on one line, short, and the same on every run.

const MAX_DEPTH = 2;
const MAX_MEMBERS = 4;

/** A key or a name as it would be written in code: bare if it can be, and otherwise quoted. */
export function keyLabel(key: PropertyKey): string {
  if (typeof key === "symbol") return `[${label(key)}]`;
  return /^[\p{ID_Continue}$]+$/u.test(String(key)) ? String(key) : oneLine(JSON.stringify(key));
}

/** Labels that differ from each other: those that would be alike are numbered. */
export function distinctLabels(labels: readonly string[]): string[] {
  const totals = new Map<string, number>();
  const numbers = labels.map((text) => {
    const number = (totals.get(text) ?? 0) + 1;
    totals.set(text, number);
    return number;
  });
  return labels.map((text, index) =>
    totals.get(text) === 1 ? text : `${text} #${numbers[index]}`,
  );
}

/** Describes any value. It calls no getter or `toString`, and the depth limit ends every cycle. */
export function label(value: unknown, depth = 0): string {
  if (typeof value === "string") return quote(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "symbol") {
    return `Symbol(${value.description === undefined ? "" : quote(value.description)})`;
  }
  if (typeof value === "function") return `function ${nameOf(value)}`.trimEnd();
  if (typeof value !== "object" || value === null)
    return Object.is(value, -0) ? "-0" : String(value);
  try {
    return builtInLabel(value, depth) ?? objectLabel(value, depth);
  } catch {
    // A revoked proxy, say, or an object that only inherits from a built-in class.
    return "{…}";
  }
}

function builtInLabel(value: object, depth: number): string | undefined {
  const inner = (member: unknown): string => label(member, depth + 1);
  if (Array.isArray(value)) return `[${members(value, depth, inner)}]`;
  if (value instanceof Set || value instanceof Map) {
    return `${className(value)}(${members([...value], depth, inner)})`;
  }
  if (value instanceof String || value instanceof Number || value instanceof Boolean) {
    return `new ${className(value)}(${inner(value.valueOf())})`;
  }
  if (value instanceof Date) return `Date(${value.toJSON() ?? "invalid"})`;
  if (value instanceof RegExp) return oneLine(`/${value.source}/${value.flags}`);
  if (value instanceof Error)
    return `${className(value)}(${inner(ownValue(value, "message") ?? "")})`;
  // The class is known by name only, since this code assumes no platform's globals.
  if (className(value) === "URL" && "href" in value) return `URL(${inner(value.href)})`;
  return undefined;
}

function objectLabel(value: object, depth: number): string {
  const body = members(Object.keys(value), depth, (key) => {
    const isGetter = Object.getOwnPropertyDescriptor(value, key)?.get !== undefined;
    return `${keyLabel(key)}: ${isGetter ? "(getter)" : label(ownValue(value, key), depth + 1)}`;
  });
  const name = className(value);
  return `${name === "Object" ? "" : name}{${body}}`;
}

function members<Member>(
  list: readonly Member[],
  depth: number,
  write: (member: Member) => string,
): string {
  const shown = Array.from(list.slice(0, depth < MAX_DEPTH ? MAX_MEMBERS : 0), write);
  return (shown.length < list.length ? [...shown, "…"] : shown).join(", ");
}

function ownValue(owner: unknown, key: string): unknown {
  return Object.getOwnPropertyDescriptor(boxed(owner), key)?.value;
}

function nameOf(fn: unknown): string {
  const name = ownValue(fn, "name");
  return typeof name === "string" && name ? keyLabel(name) : "";
}

function className(value: object): string {
  return nameOf(ownValue(Object.getPrototypeOf(value), "constructor"));
}

function quote(text: string): string {
  return oneLine(describe(text));
}

/** Escapes the control characters and line breaks that JSON leaves alone. */
function oneLine(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Zl}\p{Zp}]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
