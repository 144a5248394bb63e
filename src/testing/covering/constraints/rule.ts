import { discardIfPromise } from "../../../internal/values/promise.js";
import type { Cells } from "../cells.js";

/** One of the user's rules. */
export interface Rule {
  /** What an error calls it. */
  readonly name: string;
  /**
   * Asks it about a whole row. If `reads` is given, the axes that it looks at are added to it, in
   * order. Native code can look unseen, so callers confirm what they infer.
   */
  readonly allows: (cells: Cells, reads?: Set<number>) => boolean;
}

export function toRule(
  where: (row: object) => unknown,
  name: string,
  axisOfKey: ReadonlyMap<PropertyKey, number>,
  toRow: (cells: Cells) => object,
): Rule {
  function ask(row: object): boolean {
    const verdict = where(row);
    // A promise is truthy, and would let every row through.
    if (typeof verdict === "object" && discardIfPromise(verdict)) {
      throw new TypeError(`${name} must return a boolean at once, not a promise`);
    }
    return Boolean(verdict);
  }

  function allows(cells: Cells, reads?: Set<number>): boolean {
    if (!reads) return ask(toRow(cells));
    const note = (key: PropertyKey): void => {
      const axis = axisOfKey.get(key);
      if (axis !== undefined) reads.add(axis);
    };
    try {
      return ask(watched(toRow(cells), note));
    } catch {
      // Some functions, such as `structuredClone`, refuse a proxy. A real error comes again here.
      for (const axis of axisOfKey.values()) reads.add(axis);
      return ask(toRow(cells));
    }
  }
  return { name, allows };
}

/** The same whole row, but it reports each key whose value is looked at. */
function watched(row: object, note: (key: PropertyKey) => void): object {
  const watching = new Proxy(row, {
    get(target: object, key: PropertyKey): unknown {
      note(key);
      return Reflect.get(target, key);
    },
    getOwnPropertyDescriptor(target: object, key: PropertyKey): PropertyDescriptor | undefined {
      note(key);
      return Reflect.getOwnPropertyDescriptor(target, key);
    },
  });
  // Node's `inspect` reads the target of a proxy directly, so the target is a proxy too.
  return new Proxy(watching, {});
}
