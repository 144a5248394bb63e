import { discardIfPromise } from "../../../internal/values/promise.js";
import type { Cells } from "../cells.js";

/** One of the user's rules. */
export interface Rule {
  /** What an error calls it. */
  readonly name: string;
  /**
   * Asks the rule about a whole row. If `reads` is given, the axes that it looks at are added to it, in
   * order. Native code can read a row without that being noticed, so callers confirm what they infer.
   */
  readonly allows: (cells: Cells, reads?: Set<number>) => boolean;
  /** Whether it gives this verdict on a row that is put to many rules. The cells must never change. */
  readonly agrees: (cells: Cells, verdict: boolean | undefined) => boolean;
}

/** Makes the rows that rules are shown. */
export interface RowMaker {
  /** A row reports its keys as strings, an array's indexes too. */
  readonly axisOfKey: ReadonlyMap<PropertyKey, number>;
  readonly toRow: (cells: Cells) => object;
  /** One frozen row for all the rules, since building a wide row costs far more than asking a rule. */
  readonly toSharedRow: (cells: Cells) => object;
}

export function rowMaker(axisOfKey: RowMaker["axisOfKey"], toRow: RowMaker["toRow"]): RowMaker {
  const shared = new WeakMap<Cells, object>();
  function toSharedRow(cells: Cells): object {
    const row = shared.get(cells) ?? Object.freeze(toRow(cells));
    shared.set(cells, row);
    return row;
  }
  return { axisOfKey, toRow, toSharedRow };
}

export function toRule(
  where: (row: object) => unknown,
  name: string,
  { axisOfKey, toRow, toSharedRow }: RowMaker,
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
      return ask(watched(toRow(cells), axisOfKey, note));
    } catch {
      // Some functions, such as `structuredClone`, refuse a proxy. A real error comes again here.
      for (const axis of axisOfKey.values()) reads.add(axis);
      return ask(toRow(cells));
    }
  }

  function agrees(cells: Cells, verdict: boolean | undefined): boolean {
    try {
      if (ask(toSharedRow(cells)) === verdict) return true;
    } catch {
      // A rule that changes its row needs one of its own. A real error comes again below.
    }
    return allows(cells) === verdict;
  }
  return { name, allows, agrees };
}

/** The same whole row, but it reports each key that is looked at. Listing its keys looks at every axis. */
function watched(
  row: object,
  axisOfKey: ReadonlyMap<PropertyKey, number>,
  note: (key: PropertyKey) => void,
): object {
  const watching = new Proxy(row, {
    get(target: object, key: PropertyKey): unknown {
      note(key);
      return Reflect.get(target, key);
    },
    has(target: object, key: PropertyKey): boolean {
      note(key);
      return Reflect.has(target, key);
    },
    ownKeys(target: object): (string | symbol)[] {
      for (const key of axisOfKey.keys()) note(key);
      return Reflect.ownKeys(target);
    },
    getOwnPropertyDescriptor(target: object, key: PropertyKey): PropertyDescriptor | undefined {
      note(key);
      return Reflect.getOwnPropertyDescriptor(target, key);
    },
  });
  // Node's `inspect` reads the target of a proxy directly, so the target is a proxy too.
  return new Proxy(watching, {});
}
