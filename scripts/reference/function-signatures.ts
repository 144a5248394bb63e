/**
 * The signatures of the functions and constants, as the reference shows them. The real ones are full of
 * private types that steer the compiler. `signatures.ts` checks these against the real parameters' names.
 */
export const SHOWN_SIGNATURES: readonly string[] = `
permutations(items: Items, size?: Size): Sequence<PermutationOf<Items, Size>>
distinctPermutations(items: Items): Sequence<PermutationOf<Items>>
permutationsWithReplacement(items: Items, size: Size): Sequence<PermutationWithReplacementOf<Items, Size>>
combinations(items: Items, size: Size): Sequence<CombinationOf<Items, Size>>
combinationsWithReplacement(items: Items, size: Size): Sequence<CombinationWithReplacementOf<Items, Size>>
subsets(items: Items, sizes?: { min?: number; max?: number }): Sequence<SubsetOf<Items>>
arrangements(items: Items, sizes?: { min?: number; max?: number }): Sequence<ArrangementOf<Items>>
interleavings(lists: Lists): Sequence<InterleavingOf<Lists>>
product(axes: Given): Sequence<ProductOf<Given>>
anyOrder(slots: Slots, run?: Function): AnyOrder<Slots, Result>
anyOrder(slots: (Slot | Matcher)[], run?: Function): (...args) => Result
slot(matcher: Matcher, convert?: (value) => Output): Slot<Input, Output>
instanceOf(type: Class): (value: unknown) => value is InstanceOf<Class>
anyObject<Shape>(): Matcher
plainObject<Shape>(): Matcher
callback<Fn>(): Matcher
arrayOf(matcher: Matcher): Matcher
eachOnce(list: unknown, members: Iterable<Member>, key?: PropertyKey): EachOnce<Member>
atMostOnce(list: unknown, members: Iterable<Member>, key?: PropertyKey): AtMostOnce<Member>
exhaustive(list: unknown, members: Iterable<Member>, key?: PropertyKey): Exhaustive<Member>
isPermutationOf(a: Iterable<unknown>, b: Iterable<unknown>): boolean
splitWords(text: string, words: (Word | Word[])[], separator?: string): Word[]
cases(slots: Slots, options?: CasesOptions): Sequence<Case<Slots>>
cases(parser: AnyOrder, variants: Slots, options?: { strength?: number }): Sequence<Case<Slots>>
wrongCases(slots: Slots, options?: { required?: boolean | string[] }): Sequence<{ name: string; args: unknown[] }>
wrongCases(parser: AnyOrder, variants: Slots): Sequence<{ name: string; args: unknown[] }>
covering(axes: Given, options?: FullCoveringOptions<Row>): CoveringRow<Given>[]
coverage(axes: Given, rows: Iterable<object>, options?: FullCoveringOptions<Row>): { covered; missing; impossible; ignored }
causes(axes: Given, rows: Iterable<object>, test: (row) => unknown, options?: FullCoveringOptions<Row>): Promise<{ values; example; error; rows }[]>
coveringOrders(lists: Lists, options?: { strength?: number; seed?: number }): InterleavingOf<Lists>[]
shrink(list: Iterable<Item>, test: (part: Item[]) => unknown): Promise<Item[]>
format(value: number | bigint, ...options): string
repr(...options): Repr
Unit.from(text: string): Unit
System.SI, System.SI2, System.IEC
Precision.from(decimals: number): Precision
Precision.Full
Separator.from(space: boolean): Separator
Separator.Yes, Separator.No
`
  .trim()
  .split("\n");
