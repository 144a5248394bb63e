/**
 * Which slot gets an argument that several slots take: the one whose matcher has the lowest number
 * here. A tie is an error. An `otherwise` slot comes after every ordinary slot, whatever its matcher,
 * and `arrayOf` stands where the matcher of its elements does.
 *
 * `check/route/route.ts` tries the slots in the same order for the compiler.
 */
export const PRECEDENCE = {
  // These take just the values of their type.
  typeName: 0,
  literals: 0,
  guard: 0,
  callback: 0,
  // These may take more: `z.number().catch(1)` takes anything, and `plainObject` does not look inside.
  schema: 1,
  plainObject: 1,
  anyObject: 2,
} as const;

export type MatcherKind = keyof typeof PRECEDENCE;

/** What `otherwise` adds to the precedence of a slot's matchers. */
export const OTHERWISE = 3;
