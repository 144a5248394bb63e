// The calls of a pair of schemas that may go wrong, each for a reason that docs/schemas.md or docs/unchecked.md states.

import { ANY_OBJECT, type PairCall } from "./schema-pairs.js";

export interface PairLimit {
  readonly applies: (call: PairCall) => boolean;
  /** Whether the value may go to another slot, or to none. Otherwise the call can only throw. */
  readonly isSilent?: boolean;
  /** The release that brought the limit, if docs/upgrading.md has an upgrade step for it. */
  readonly since?: string;
}

const ERASED = /z\.coerce|z\.preprocess|z\.transform\(\(text/;
const UNREAD = /\.custom<|"\[symbol\]"/;
/** The schema states a wider type than it has. */
const PRESUMED = /type\("\/|"\[\/|\.narrow|"string\.\w|S\.toStandard/;
const KEYED = /z\.record\(z\.(number|int|templateLiteral)\(|v\.record\(v\.union/;
/** Effect's JSON Schema says nothing of a value that is not JSON. */
const NOT_JSON = /new |1n|process/;

/** The schema validates values of every type, and is not sure which have its own. */
const FORGIVING =
  /coerce\.(string|boolean)|transform\(\(text|custom<string>|(catch|fallback)\(.*(coerce|custom|preprocess|templateLiteral|record)/;

const isHidden = (source: string): boolean => ERASED.test(source) || UNREAD.test(source);
const isUnsure = (source: string): boolean => isHidden(source) || PRESUMED.test(source);

export const PAIR_LIMITS: readonly PairLimit[] = [
  // A schema whose type is erased, or cannot be read, takes whatever it validates, and may be shown any value.
  { applies: ({ other }) => isHidden(other.source) && other.validity !== "n", isSilent: true },
  // Its invalid values may look just like another slot's.
  { applies: ({ own }) => isHidden(own.source) && own.validity === "n", isSilent: true },
  // A value for a slot with no proof of its own may look just like an invalid one of a schema that is not sure.
  {
    applies: ({ own, other }) =>
      (own.source === ANY_OBJECT || FORGIVING.test(own.source)) && isUnsure(other.source),
    since: "ab1a42e",
  },
  {
    applies: ({ own, other, value }) =>
      /S\.toStandard/.test(own.source) && NOT_JSON.test(value) && isHidden(other.source),
    since: "ab1a42e",
  },
  // The compiler takes nearly any object for a record whose keys are not all strings.
  {
    applies: ({ own }) =>
      KEYED.test(own.source) && (own.validity === "n" || FORGIVING.test(own.source)),
    isSilent: true,
  },
  // An array never goes to a schema for `Record<string, any>`.
  {
    applies: ({ own, value }) => /z\.any\(\)\)|v\.any\(\)\)/.test(own.source) && /\[/.test(value),
    isSilent: true,
  },
  // An object with a class's members passes for an instance.
  {
    applies: ({ own, value }) => /Point/.test(own.source) && /\{ x: 1 \}/.test(value),
    isSilent: true,
  },
  // Whether an optional key takes `undefined` depends on the compiler's settings.
  { applies: ({ value }) => /undefined/.test(value), isSilent: true },
  // An empty array has lost its type.
  { applies: ({ value }) => /\[\]/.test(value) && !/File/.test(value), isSilent: true },
];

export function limitsOn(call: PairCall, result: string): PairLimit[] {
  const hasThrown = /^\w*Error: /.test(result);
  return PAIR_LIMITS.filter(({ applies, isSilent }) => applies(call) && (isSilent || hasThrown));
}
