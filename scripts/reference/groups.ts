/** The public names that do one job, in the order in which the reference lists them. */
export interface Group {
  readonly title: string;
  readonly introduction: string;
  readonly names: string;
  /**
   * The signatures of its functions and constants, one to a line, as the reference shows them. The real ones are
   * full of private types that steer the compiler. `signatures.ts` checks these against the real parameters' names.
   */
  readonly signatures?: string;
  /** Whether its examples are left to the hovers, since few readers need these names. */
  readonly omitsExamples?: boolean;
}

export const GROUPS: readonly Group[] = [
  {
    title: "Enumerations",
    introduction:
      "Each type is the union of all results, and the function of the same name yields exactly those. [Enumerations](enumerations.md) has the rules that they all share.",
    names: `Permutations permutations distinctPermutations UnionPermutations
      PermutationsWithReplacement permutationsWithReplacement Combinations combinations
      CombinationsWithReplacement combinationsWithReplacement Subsets subsets Arrangements arrangements
      Interleavings interleavings Product product Variants Sequence Refused`,
    signatures: `
      permutations(items: Items, size?: Size): Sequence<PermutationOf<Items, Size>>
      distinctPermutations(items: Items): Sequence<PermutationOf<Items>>
      permutationsWithReplacement(items: Items, size: Size): Sequence<PermutationWithReplacementOf<Items, Size>>
      combinations(items: Items, size: Size): Sequence<CombinationOf<Items, Size>>
      combinationsWithReplacement(items: Items, size: Size): Sequence<CombinationWithReplacementOf<Items, Size>>
      subsets(items: Items, sizes?: { min?: number; max?: number }): Sequence<SubsetOf<Items>>
      arrangements(items: Items, sizes?: { min?: number; max?: number }): Sequence<ArrangementOf<Items>>
      interleavings(lists: Lists): Sequence<InterleavingOf<Lists>>
      product(axes: Given): Sequence<ProductOf<Given>>`,
  },
  {
    title: "Overloads",
    introduction: "These are types alone. [Replacing overloads](overloads.md) uses them together.",
    names: "Skippable FunctionOf Overloaded ExpectedArgs OverloadParameters OverloadReturnType",
  },
  {
    title: "Arguments in any order",
    introduction:
      "[Building an any-order API](any-order.md) explains slots and matchers. `anyorder/mini` has these names too, with the types that they mention, and takes no schema.",
    names: `anyOrder slot instanceOf anyObject plainObject callback arrayOf
      Calls CheckedArgs AnyOrderArgs GivenArgs GivenArg`,
    signatures: `
      anyOrder(slots: Slots, run?: Function): AnyOrder<Slots, Result>
      anyOrder(slots: (Slot | Matcher)[], run?: Function): (...args) => Result
      slot(matcher: Matcher, convert?: (value) => Output): Slot<Input, Output>
      instanceOf(type: Class): (value: unknown) => value is InstanceOf<Class>
      anyObject<Shape>(): Matcher
      plainObject<Shape>(): Matcher
      callback<Fn>(): Matcher
      arrayOf(matcher: Matcher): Matcher`,
  },
  {
    title: "Lists",
    introduction: "These check one list, and enumerate nothing. See [Lists](lists.md).",
    names: `EachOnce eachOnce AtMostOnce atMostOnce Exhaustive exhaustive Distinct
      IsPermutationOf isPermutationOf`,
    signatures: `
      eachOnce(list: unknown, members: Iterable<Member>, key?: PropertyKey): EachOnce<Member>
      atMostOnce(list: unknown, members: Iterable<Member>, key?: PropertyKey): AtMostOnce<Member>
      exhaustive(list: unknown, members: Iterable<Member>, key?: PropertyKey): Exhaustive<Member>
      isPermutationOf(a: Iterable<unknown>, b: Iterable<unknown>): boolean`,
  },
  {
    title: "Words",
    introduction: "These describe the words in a string. See [Words in a string](words.md).",
    names: "WordPermutations WordArrangements WordSubsets CheckedWords splitWords",
    signatures: `
      splitWords(text: string, words: (Word | Word[])[], separator?: string): Word[]`,
  },
  {
    title: "Testing",
    introduction:
      "Import these from `anyorder/testing`. See [Testing an API](testing.md) and [Pairwise testing](covering.md).",
    names:
      "cases wrongCases LostCalls Rejected Accepted Exactly covering coverage causes coveringOrders shrink",
    signatures: `
      cases(slots: Slots, options?: CasesOptions): Sequence<Case<Slots>>
      cases(parser: AnyOrder, variants: Slots, options?: { strength?: number }): Sequence<Case<Slots>>
      wrongCases(slots: Slots, options?: { required?: boolean | string[] }): Sequence<{ name: string; args: unknown[] }>
      wrongCases(parser: AnyOrder, variants: Slots): Sequence<{ name: string; args: unknown[] }>
      covering(axes: Given, options?: FullCoveringOptions<Row>): CoveringRow<Given>[]
      coverage(axes: Given, rows: Iterable<object>, options?: FullCoveringOptions<Row>): { covered; missing; impossible; ignored }
      causes(axes: Given, rows: Iterable<object>, test: (row) => unknown, options?: FullCoveringOptions<Row>): Promise<{ values; example; error; rows }[]>
      coveringOrders(lists: Lists, options?: { strength?: number; seed?: number }): InterleavingOf<Lists>[]
      shrink(list: Iterable<Item>, test: (part: Item[]) => unknown): Promise<Item[]>`,
  },
  {
    title: "Writing numbers",
    introduction: "Import these from `anyorder/repr`. They are [the worked example](repr.md).",
    names: "format repr Repr Unit System Precision Separator",
    signatures: `
      format(value: number | bigint, ...options): string
      repr(...options): Repr
      Unit.from(text: string): Unit
      System.SI, System.SI2, System.IEC
      Precision.from(decimals: number): Precision
      Precision.Full
      Separator.from(space: boolean): Separator
      Separator.Yes, Separator.No`,
  },
  {
    title: "The result of a function",
    introduction:
      "An enumeration's function yields these. Each is the same union as the enumeration's type up to 1,000 results, and then widens where that type would be refused. So a generic helper returns `PermutationOf<T>[]`, and not `Permutations<T>[]`.",
    names: `PermutationOf PermutationWithReplacementOf CombinationOf CombinationWithReplacementOf
      SubsetOf ArrangementOf InterleavingOf ProductOf`,
    omitsExamples: true,
  },
  {
    title: "Helper types",
    introduction:
      "You need these only to [write out a type](publishing.md#writing-the-type-out) that the compiler would infer.",
    omitsExamples: true,
    names: `Axes AnyOrder Slot Matcher Matched PlainObject Callback InstanceOf`,
  },
  {
    title: "Helper types for testing",
    introduction: "Import these from `anyorder/testing`.",
    omitsExamples: true,
    names: "Case CasesOptions RequiredSlots CoveringRow FullCoveringOptions CoveringOptions",
  },
];
