/** The public names that do one job, in the order in which the reference lists them. */
export interface Group {
  readonly title: string;
  readonly introduction: string;
  readonly names: string;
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
  },
  {
    title: "Lists",
    introduction: "These check one list, and enumerate nothing. See [Lists](lists.md).",
    names: `EachOnce eachOnce AtMostOnce atMostOnce Exhaustive exhaustive Distinct
      IsPermutationOf isPermutationOf`,
  },
  {
    title: "Words",
    introduction: "These describe the words in a string. See [Words in a string](words.md).",
    names: "WordPermutations WordArrangements WordSubsets CheckedWords splitWords",
  },
  {
    title: "Testing",
    introduction:
      "Import these from `anyorder/testing`. See [Testing an API](testing.md) and [Pairwise testing](covering.md).",
    names:
      "cases wrongCases LostCalls Rejected Accepted Exactly covering coverage causes coveringOrders shrink",
  },
  {
    title: "Writing numbers",
    introduction: "Import these from `anyorder/repr`. They are [the worked example](repr.md).",
    names: "format repr Repr Unit System Precision Separator",
  },
  {
    title: "Helper types",
    introduction: "You need these only to write out a type that the compiler would infer.",
    names: `PermutationOf PermutationWithReplacementOf CombinationOf CombinationWithReplacementOf
      SubsetOf ArrangementOf InterleavingOf ProductOf Axes
      AnyOrder Slot Matcher Matched PlainObject Callback InstanceOf`,
  },
  {
    title: "Helper types for testing",
    introduction: "Import these from `anyorder/testing`.",
    names: "Case CasesOptions RequiredSlots CoveringRow FullCoveringOptions CoveringOptions",
  },
];
