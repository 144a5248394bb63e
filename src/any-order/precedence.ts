/** The kinds of matcher. Each table below has every kind, so the compiler lists what a new one needs. */
export type MatcherKind =
  "typeName" | "literals" | "guard" | "callback" | "schema" | "plainObject" | "anyObject";

type ForEachKind<Entry, Table extends Record<MatcherKind, Entry>> = Table;

/**
 * Which slot gets an argument that several slots take: the one whose matcher has the lowest number
 * here. A tie is an error. An `otherwise` slot comes after every ordinary slot, whatever its matcher,
 * and `arrayOf` stands where the matcher of its elements does.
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
} as const satisfies Record<MatcherKind, number>;

/** Whether a matcher takes a value without looking inside it, so that only the compiler checks the rest. */
export const IS_SHALLOW = {
  typeName: false,
  literals: false,
  guard: false,
  callback: true,
  schema: false,
  plainObject: true,
  anyObject: true,
} as const satisfies Record<MatcherKind, boolean>;

/** What the compiler reads from the mark on a slot's input. It sees a matcher with no mark as `"typed"`. */
export type Mark = "typed" | "instanceOf" | "callback" | "plainObject" | "anyObject";

/** The marks that each kind of matcher may put on its input. `instanceOf` makes a guard. */
type MarksByKind = ForEachKind<
  Mark,
  {
    typeName: "typed";
    literals: "typed";
    guard: "typed" | "instanceOf";
    callback: "callback";
    schema: "typed";
    plainObject: "plainObject";
    anyObject: "anyObject";
  }
>;

/** The marks of the kinds that have `Entry` in one of the tables above. */
type MarksWith<Table extends Record<MatcherKind, unknown>, Entry> = Exclude<
  { [Kind in MatcherKind]: Table[Kind] extends Entry ? MarksByKind[Kind] : never }[MatcherKind],
  "typed"
>;

/** The marks of the matchers that have this number in `PRECEDENCE`. */
export type MarksAt<Precedence> = MarksWith<typeof PRECEDENCE, Precedence>;

/** The marks of the matchers that do not look inside a value, so that the compiler must. */
export type ShallowKind = MarksWith<typeof IS_SHALLOW, true>;

/** What `otherwise` adds to the precedence of a slot's matchers. */
export const OTHERWISE = 3;
