import { isPlainObject, propertyOf, tagOf } from "../../internal/values/kinds.js";
import { identityOf } from "../identity.js";
import { classOf, isUnordered, partsOf } from "./equal.js";

/** The outline of an object whose getter or `toJSON` throws. It is for `isEqual` to pass that error on. */
const THROWS = -1;

/** For each level of an outline's depth, how many parts an object may have and still be opened. */
const PARTS_PER_LEVEL = 64;

/**
 * Numbers values by their outline: what they hold down to some depth, and just the class of each object
 * there. A large object counts as deep, since many values may share one that is slow to read.
 * Values that pass `isEqual` have the same outline at every depth, even if they hold themselves.
 */
export class Outlines {
  /** Numbers primitives, keys, and the objects that equal only themselves. */
  readonly #identities = new Map<unknown, number>();
  /** Numbers the other objects, by a text that is made of the numbers of their parts. */
  readonly #texts = new Map<unknown, number>();
  /** For each depth, the objects that have been outlined, since many values may share one. */
  readonly #known: Map<object, number>[] = [];

  of(value: unknown, depth: number): number {
    if (typeof value !== "object" || value === null) return this.#ofIdentity(value);
    this.#known[depth] ??= new Map();
    const outline = this.#known[depth].get(value) ?? this.#ofObject(value, depth);
    this.#known[depth].set(value, outline);
    return outline;
  }

  #ofObject(value: object, depth: number): number {
    try {
      if (sizeOf(value) >= PARTS_PER_LEVEL * depth)
        return this.#numberIn(this.#texts, classOf(value));
      const parts = partsOf(value);
      if (!parts) return this.#ofIdentity(value);
      const hasKeys = !isUnordered(value);
      const texts = Array.from(
        parts,
        ([key, part]) => `${hasKeys ? this.#ofIdentity(key) : ""}:${this.of(part, depth - 1)}`,
      );
      return this.#numberIn(this.#texts, `${classOf(value)} ${texts.sort()}`);
    } catch {
      return THROWS;
    }
  }

  #ofIdentity(value: unknown): number {
    return this.#numberIn(this.#identities, identityOf(value));
  }

  #numberIn(numbers: Map<unknown, number>, key: unknown): number {
    const number = numbers.get(key) ?? this.#identities.size + this.#texts.size;
    numbers.set(key, number);
    return number;
  }
}

/** About how many parts an object has. Equal objects have the same size. */
function sizeOf(value: object): number {
  if (Array.isArray(value)) return value.length;
  if (isPlainObject(value)) return Object.keys(value).length;
  if (isUnordered(value)) return Number(propertyOf(value, "size"));
  return ArrayBuffer.isView(value) || tagOf(value) === "ArrayBuffer"
    ? Number(propertyOf(value, "byteLength"))
    : 0;
}
