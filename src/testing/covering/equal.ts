import { isPlainObject, propertyOf, tagOf } from "../../internal/values/kinds.js";

/** Two objects that are being compared, further up the stack. */
type Pair = readonly [object, object];

/**
 * Whether two values are equal in depth, as two `Date`s of one time are. A function, and an instance
 * whose state cannot be read, equals only itself.
 */
export function isEqual(one: unknown, other: unknown, outer: readonly Pair[] = []): boolean {
  if (Object.is(one, other)) return true;
  if (typeof one !== "object" || typeof other !== "object" || !one || !other) return false;
  if (classOf(one) !== classOf(other)) return false;
  // Values that hold themselves are equal if nothing else in them differs.
  if (outer.some((pair) => pair[0] === one && pair[1] === other)) return true;

  const [parts, otherParts] = [partsOf(one), partsOf(other)];
  if (!parts || !otherParts || parts.size !== otherParts.size) return false;
  const path: Pair[] = [...outer, [one, other]];
  const isEqualPart = (a: unknown, b: unknown): boolean => isEqual(a, b, path);
  return isUnordered(one)
    ? canBePaired([...parts.values()], [...otherParts.values()], isEqualPart)
    : [...parts].every(
        ([key, part]) => otherParts.has(key) && isEqualPart(part, otherParts.get(key)),
      );
}

/** Classes are known by name, since a clone may come from another realm, as it does under Jest. */
export function classOf(value: object): string {
  return isPlainObject(value) ? "plain" : `${String(value.constructor?.name)} ${tagOf(value)}`;
}

/** Whether the parts of an object may come in any order, so that their keys mean nothing. */
export function isUnordered(value: object): boolean {
  return ["Map", "Set"].includes(tagOf(value));
}

/** The parts that make up an object's state, by key, or `undefined` if they cannot be read. */
export function partsOf(value: object): Map<PropertyKey, unknown> | undefined {
  const state = Array.isArray(value) ? { ...value, length: value.length } : stateOf(value);
  return state && new Map(Reflect.ownKeys(state).map((key) => [key, propertyOf(state, key)]));
}

function stateOf(value: object): object | undefined {
  if (isPlainObject(value)) return { ...value };
  const tag = tagOf(value);
  if (["RegExp", "String", "Number", "Boolean", "BigInt"].includes(tag)) return [String(value)];
  if (tag === "ArrayBuffer") return [new Uint8Array(value as ArrayBuffer)];
  if (tag === "Error") {
    return { ...value, text: String(value), cause: propertyOf(value, "cause") };
  }
  // A `Date`, a `URL` or a `Buffer` gives its state as JSON, and a collection as entries.
  const [toJSON, entries] = [propertyOf(value, "toJSON"), propertyOf(value, "entries")];
  if (typeof toJSON === "function") return [toJSON.call(value)];
  if (typeof entries === "function" && Symbol.iterator in value) return [...entries.call(value)];
  const fields = { ...value };
  const isOpen = tag === "Object" && Reflect.ownKeys(fields).length > 0 && !hasPrivateFields(value);
  return isOpen ? fields : undefined;
}

/** Only the source of a class shows that it uses a field such as `this.#id`. */
function hasPrivateFields(instance: object): boolean {
  const prototype: object | null = Object.getPrototypeOf(instance);
  if (prototype === null) return false;
  return /\.#[\p{ID_Start}$_]/u.test(String(prototype.constructor)) || hasPrivateFields(prototype);
}

/** Whether each item has a partner of its own among `others`, in any order. */
function canBePaired(
  items: readonly unknown[],
  others: readonly unknown[],
  isPartner: (item: unknown, other: unknown) => boolean,
): boolean {
  const unpaired = [...others];
  return items.every((item) => {
    const at = unpaired.findIndex((other) => isPartner(item, other));
    return at >= 0 && unpaired.splice(at, 1).length > 0;
  });
}
