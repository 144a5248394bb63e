import type { Cells } from "./coverage.js";
import type { Judge } from "./rule.js";

/** Turns a user's `where` into a judge, which can also tell what the verdict rests on. */
export function toJudge(
  where: (row: object) => unknown,
  keys: readonly PropertyKey[],
  toRow: (cells: Cells) => object,
): Judge {
  const axisOfKey = new Map(
    keys.map((key, axis): [PropertyKey, number] => [
      typeof key === "number" ? String(key) : key,
      axis,
    ]),
  );

  function ask(row: object): boolean {
    const verdict = where(row);
    // A promise is truthy, and would let every row through.
    if (typeof verdict === "object" && verdict !== null && "then" in verdict) {
      throw new TypeError("where must return a boolean at once, not a promise");
    }
    return Boolean(verdict);
  }

  return (cells, onRead): boolean => {
    if (!onRead) return ask(toRow(cells));
    const note = (key: PropertyKey): void => {
      const axis = axisOfKey.get(key);
      if (axis !== undefined) onRead(axis);
    };
    try {
      return ask(watched(toRow(cells), note));
    } catch {
      // Some functions, such as `structuredClone`, refuse a proxy. A real error comes again here.
      for (const axis of keys.keys()) onRead(axis);
      return ask(toRow(cells));
    }
  };
}

/** The same whole row, but it reports each key whose value is looked at. */
function watched(row: object, note: (key: PropertyKey) => void): object {
  return new Proxy(row, {
    get(target: object, key: PropertyKey): unknown {
      note(key);
      return Reflect.get(target, key);
    },
    getOwnPropertyDescriptor(target: object, key: PropertyKey): PropertyDescriptor | undefined {
      note(key);
      return Reflect.getOwnPropertyDescriptor(target, key);
    },
  });
}
