// The forms and arguments that random calls are made of, as source text.

/** A matcher, a predicate for the values of its type, and some arguments of that type. */
export const FORMS: readonly [matcher: string, holds: string, ...args: string[]][] = [
  ['"string"', "isText", '"other"', "text()", '"fast"'],
  ['["fast", "slow"]', 'among("fast", "slow")', '"fast"', "Mode.Fast"],
  ["[Mode.Fast]", 'among("fast")', "Mode.Fast"],
  ['"number"', "isCount", "2", "1.5", "either(2, undefined)", "count()", "...twos"],
  ['"bigint"', '(x) => typeof x === "bigint"', "1n"],
  ["[80, 443]", "among(80, 443)", "80"],
  ["[Color.Red, Color.Green]", "among(0, 1)", "Color.Green", "Color.Red"],
  ["z.enum(Size)", "among(10, 20)", "Size.L"],
  ['"function"', '(x) => typeof x === "function"', "onCount", "Point"],
  ["A.callback<typeof onCount>()", "among(onCount)", "onCount"],
  ["A.callback<typeof onText>()", "among(onText)", "onText"],
  ["isPerson", "isPerson", "person", '{ nick: "p" }'],
  ["A.plainObject<Sized>()", "(x) => isObject(x) && isCount(x.a)", "sized", "{ a: 1 }"],
  ["A.plainObject()", "isPlain", "trace", '{ name: "V", message: "m" }', "{ x: 1 }"],
  ["A.anyObject<Sized>()", "(x) => isObject(x) && isCount(x.a)", "new Config()", "sized"],
  ["A.instanceOf(Point)", "(x) => x instanceof Point", "new Point()", "new Pixel()"],
  ["A.instanceOf(Error)", "(x) => x instanceof Error", "new Error()", "new RangeError()"],
  ["A.instanceOf(TypeError)", "(x) => x instanceof TypeError", "new TypeError()"],
  ["A.instanceOf(WeakMap)", "(x) => x instanceof WeakMap", "new WeakMap()", "new Map<object, 1>()"],
  ["A.instanceOf(Date)", "(x) => x instanceof Date", "new Date()", "either(new Date(), 2)"],
  ['A.arrayOf("string")', "listOf(isText)", '["other"]', "noStrings", '[either("other", 2)]'],
  ['A.arrayOf("number")', "listOf(isCount)", "[2]"],
  ["A.arrayOf(z.int())", "listOf(isCount)", "[2]", "[1.5]"],
  ["A.arrayOf(A.plainObject<Sized>())", "listOf((x) => isCount(x?.a))", "[{ a: 1 }]"],
  ["z.array(z.int())", "listOf(isCount)", "[2]", "[1.5]"],
  ["z.array(z.boolean()).max(1)", "listOf(among(true, false))", "[true]", "[true, true]"],
  [
    "z.tuple([z.number(), z.string()])",
    "(x) => x?.length === 2 && isCount(x[0]) && isText(x[1])",
    '[2, "other"]',
  ],
  ["z.object({ id: z.number() })", "(x) => isCount(x?.id)", "{ id: 1 }"],
  ["v.array(v.pipe(v.string(), v.email()))", "listOf(isText)", '["a@b.co"]', '["other"]'],
  ["v.object({ id: v.optional(v.number()) })", "(x) => isCount(x?.id)", "{ id: 1 }"],
  [
    "v.union([v.record(v.string(), v.string()), v.array(v.string())])",
    "(x) => listOf(isText)(x) || isPlain(x)",
    '["other"]',
    '{ key: "a" }',
  ],
  ["z.looseObject({ depth: z.number().optional() })", "isPlain", "{ depth: 1 }", "{ trace: true }"],
  [
    "v.looseObject({ depth: v.optional(v.number()) })",
    "isPlain",
    "{ depth: 1 }",
    "{ trace: true }",
  ],
  [
    'type({ "tag?": "string", "kids?": "this[]" })',
    "(x) => isText(x?.tag)",
    '{ tag: "a", kids: [{ tag: "b" }] }',
  ],
  ["z.boolean().catch(false)", "among(true, false)", "true"],
  ["v.fallback(v.bigint(), 0n)", "among(1n)", "1n"],
  ["z.string().nullable()", "(x) => x === null || isText(x)", "null", '"other"'],
  [
    "v.intersect([v.object({ top: v.optional(v.number()) }), v.object({ left: v.optional(v.number()) })])",
    "(x) => isCount(x?.top ?? x?.left)",
    "{ top: 1 }",
    "{ left: 1 }",
  ],
  [
    "z.object({ top: z.number() }).and(z.object({ left: z.number() }))",
    "(x) => isCount(x?.top) && isCount(x.left)",
    "{ top: 1, left: 1 }",
  ],
  ['type("string.ip[]")', "listOf(isText)", '["10.0.0.1"]', '["10.0.0.999"]'],
  ['type(["number", "number"])', "(x) => x?.length === 2 && listOf(isCount)(x)", "[2, 2]"],
  ['type("Record<string, number>")', "isPlain", "{ key: 1 }"],
  ['type({ retries: "number = 3" })', "(x) => isCount(x?.retries)", "{ retries: 1 }"],
  [
    "z.object({ mail: z.email() })",
    "(x) => isText(x?.mail)",
    '{ mail: "a@b.co" }',
    '{ mail: "no" }',
  ],
  [
    "v.object({ age: v.pipe(v.number(), v.minValue(0)) })",
    "(x) => isCount(x?.age)",
    "{ age: 1 }",
    "{ age: -1 }",
  ],
  ['type({ ip: "string.ip" })', "(x) => isText(x?.ip)", '{ ip: "10.0.0.1" }', '{ ip: "no" }'],
  ["z.date().min(1)", "(x) => x instanceof Date", "new Date()", "new Date(0)"],
  ["z.object({ wait: z.number().default(3) })", "(x) => isCount(x?.wait)", "{ wait: 1 }"],
];

/** A slot of a random table: its matchers, and a method call such as `.many()`. */
export interface TableSlot {
  readonly matchers: readonly string[];
  readonly trait: string;
}

/** A reason, stated in docs/unchecked.md or docs/schemas.md, for which an argument that compiles may not land by its type. */
export interface StatedLimit {
  /** The arguments to which it applies. */
  readonly args: readonly string[];
  /** It also applies to an argument tuple with one of these, which may be taken for one array. */
  readonly items?: readonly string[];
  /** It applies only in a table with one of these. */
  readonly matchers?: readonly string[];
  /** The errors that the argument may cause. */
  readonly throws: RegExp;
  /** The slots that it may go to instead. */
  readonly goesTo?: (slot: TableSlot) => boolean;
  /** The release that brought the limit, if docs/upgrading.md has an upgrade step for it. */
  readonly since?: string;
}

const WORDS: string[] = ['"fast"', "Mode.Fast", '"other"', "text()"];
const CATCH = /catch|fallback/;
const RECORD = /Record<|v\.record|looseObject/;

function slotWith(pattern: RegExp): (slot: TableSlot) => boolean {
  return ({ matchers }) => matchers.some((matcher) => pattern.test(matcher));
}

/** A value that fails a schema's checks throws, or goes to an `otherwise` slot or another form of its own slot. */
function failsCheck(matchers: string[], args: string[], items: string[] = []): StatedLimit {
  return {
    args,
    items,
    matchers,
    throws: /fits no slot .*; s\d[.:]|is given|is required/,
    goesTo: (slot) =>
      slot.trait === ".otherwise()" ||
      (slot.matchers.length > 1 && slot.matchers.some((matcher) => matchers.includes(matcher))),
  };
}

export const STATED_LIMITS: readonly StatedLimit[] = [
  failsCheck(["A.arrayOf(z.int())", "z.array(z.int())"], ["[1.5]"], ["1.5"]),
  failsCheck(["z.array(z.boolean()).max(1)"], ["[true, true]"]),
  failsCheck(
    ["v.array(v.pipe(v.string(), v.email()))"],
    ['["other"]', '["10.0.0.999"]', '["10.0.0.1"]'],
    WORDS,
  ),
  failsCheck(['type("string.ip[]")'], ['["other"]', '["10.0.0.999"]', '["a@b.co"]'], WORDS),
  failsCheck(["z.object({ mail: z.email() })"], ['{ mail: "no" }']),
  failsCheck(["v.object({ age: v.pipe(v.number(), v.minValue(0)) })"], ["{ age: -1 }"]),
  failsCheck(['type({ ip: "string.ip" })'], ['{ ip: "no" }']),
  failsCheck(["z.date().min(1)"], ["new Date(0)"]),
  // A spread of unknown length.
  { args: ["...twos"], items: ["...twos"], throws: /is given|is required/ },
  // An empty array goes to the array slot that the other arguments leave free.
  { args: ["noStrings"], throws: /overlap|is given/, goesTo: slotWith(/array|\[\]/) },
  { args: ["[]"], throws: /overlap/ },
  // An instance passes for an interface.
  {
    args: ["new Point()", "new Pixel()"],
    matchers: ["A.plainObject()"],
    throws: /must be a plain object/,
  },
  // A number passes for an enum.
  {
    args: ["count()"],
    matchers: ["[Color.Red, Color.Green]", "z.enum(Size)"],
    throws: /fits no slot|is required/,
    goesTo: (slot) => slotWith(CATCH)(slot) || slotWith(/^"number"|^\[80/)(slot),
  },
  // A record schema takes an object whose type is an interface.
  {
    args: ["sized", "person", "trace"],
    matchers: FORMS.map(([matcher]) => matcher).filter((matcher) => RECORD.test(matcher)),
    throws: /overlap|is given|is required/,
    goesTo: slotWith(RECORD),
    since: "9b62479",
  },
];
