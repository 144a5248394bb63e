// Inferred types that a declaration file must be able to spell. generic.test-d.ts and
// generic-kinds.test-d.ts have more, and between them they use every public name.

import * as A from "anyorder";
import * as R from "anyorder/repr";
import * as T from "anyorder/testing";
import { expectTypeOf } from "expect-type";

export function widen<In, Out>(given: A.Slot<In, Out>) {
  return [
    given.or(A.plainObject<{ x: 1 }>()),
    given.or(A.callback<() => void>(), (run) => run()),
    given
      .or(A.arrayOf(A.instanceOf(Date)))
      .many()
      .otherwise(),
    given.or("string").defaultBy(() => 0),
  ] as const;
}
expectTypeOf(widen(A.slot("number"))[0]).toEqualTypeOf<
  A.Slot<number | A.PlainObject<{ x: 1 }>, number | { x: 1 }>
>();

export function annotated<In, Out>(
  given: A.Slot<In, Out>,
): A.Slot<In | A.PlainObject<{ x: 1 }>, Out | { x: 1 }> {
  return given.or(A.plainObject<{ x: 1 }>());
}

export const options = A.anyOrder({
  task: A.slot(A.callback<() => unknown>()).required(),
  tries: A.slot("number").default(3),
  rest: A.slot(A.anyObject()),
});

export function taskOf<const Args extends A.AnyOrderArgs<typeof options>>(
  ...args: A.CheckedArgs<typeof options, Args>
) {
  return options(...args).task as A.GivenArgs<typeof options, Args>["task"];
}
expectTypeOf(taskOf(1, () => new Date())).toEqualTypeOf<() => Date>();

// Generic code knows the keys of `GivenArgs`, and a declaration can name one of them.
export function pickGiven<const Args extends A.AnyOrderArgs<typeof options>>(
  given: A.GivenArgs<typeof options, Args>,
) {
  const key: keyof A.GivenArgs<typeof options, Args> = "task";
  return { task: given.task, byKey: given[key], copy: { ...given } };
}
export interface Logged<Args extends readonly unknown[]> extends A.GivenArgs<typeof options, Args> {
  at: Date;
}
expectTypeOf<Logged<[() => 1]>["task"]>().toEqualTypeOf<() => 1>();
expectTypeOf<A.GivenArg<typeof options, [() => 1, 2], "task">>().toEqualTypeOf<() => 1>();
// @ts-expect-error: no such slot
expectTypeOf<A.GivenArg<typeof options, [], "tasks">>();

export const stamp = A.anyOrder([A.anyObject(), A.instanceOf(Date)]);
stamp({ a: 1 }, new Date());
// @ts-expect-error: given twice
stamp(new Date(), new Date());

export const plain = {
  parsed: options(() => 1),
  matchers: [A.anyObject(), A.plainObject(), A.arrayOf(A.callback()), A.instanceOf(Map)] as const,
  list: A.anyOrder(
    [A.slot(A.plainObject()), A.instanceOf(Error), A.slot(A.instanceOf(Map))],
    (...all) => all,
  ),
  enumerations: [
    A.permutations([1, 2]),
    A.distinctPermutations([1, 1]),
    A.combinations([1, 2], 1),
    A.combinationsWithReplacement([1, 2], 2),
    A.subsets({ a: 1 }),
    A.arrangements([1, 2]),
    A.product({ a: [1, 2] }),
  ] as const,
  lists: [
    A.eachOnce([1], [1]),
    A.atMostOnce([1], [1]),
    A.exhaustive([1], [1]),
    A.isPermutationOf([1], [1]),
  ] as const,
  words: A.splitWords("a", ["a", "b"]),
  cases: [
    T.cases(options, { task: [() => 1], tries: [1], rest: [{}] }),
    T.wrongCases({ a: [1] }),
  ] as const,
  suites: [T.covering({ a: [1, 2] }), T.coverage({ a: [1, 2] }, [])] as const,
  repr: [
    R.repr("B"),
    R.format(1),
    R.Unit.from("B"),
    R.System.SI,
    R.Precision.Full,
    R.Separator.No,
  ] as const,
};

export function generic<
  Item extends string,
  Shape extends object,
  Given extends A.Axes<Given>,
  Fn extends () => void,
>(
  items: Item[],
  shape: Shape,
  axes: Given,
  marked: [A.PlainObject<Shape>, A.Callback<Fn>, A.Refused<Item>],
  settings: [
    T.CasesOptions<Item[]>,
    T.FullCoveringOptions<Shape>,
    T.RequiredSlots<Shape, true>,
    R.Repr,
  ],
) {
  const parser = A.anyOrder({ size: A.slot("number", () => shape) });
  return {
    marked,
    settings,
    parser,
    parsed: parser(1),
    list: A.anyOrder([A.slot("number", () => shape)]),
    options: A.slot(A.anyObject<Shape>()),
    subsets: A.subsets(shape),
    lists: [
      A.eachOnce(shape, items),
      A.atMostOnce(shape, items),
      A.exhaustive(shape, items),
    ] as const,
    same: A.isPermutationOf(items, items),
    wrong: T.wrongCases({ items }),
    coverage: T.coverage(axes, []),
    text: R.format(1, items[0]),
  };
}

export function merged<
  const Lists extends readonly (readonly string[])[],
  Size extends number,
  First,
  Second,
>(
  lists: Lists,
  size: Size,
  [first, second]: [First, Second],
  given: [
    A.Interleavings<Lists>,
    A.InterleavingOf<Lists>,
    A.PermutationsWithReplacement<Lists[0], Size>,
    A.PermutationWithReplacementOf<Lists[0], Size>,
  ],
) {
  const all: string[][] = [
    ...given,
    ...A.interleavings(lists),
    ...A.permutationsWithReplacement(lists[0] ?? [], size),
  ];
  const pairs: ([First, Second] | [Second, First])[] = A.interleavings([
    [first],
    [second],
  ]).toArray();
  return {
    all,
    pairs,
    given,
    merges: A.interleavings(lists),
    repeats: A.permutationsWithReplacement([first, second], size),
    call: (...args: A.Interleavings<Lists>) => args.length,
  };
}
expectTypeOf(merged([["a"], ["b"]], 1, [1, 2], {} as never).merges).toEqualTypeOf<
  A.Sequence<["a", "b"] | ["b", "a"]>
>();

export function investigate<const Given extends Record<string, readonly unknown[]>, Step>(
  axes: Given,
  steps: Step[][],
) {
  const rows = T.covering(axes, { optional: true });
  const schedules = T.coveringOrders(steps);
  return {
    rows,
    report: T.coverage(axes, rows, { optional: true }),
    found: T.causes(axes, rows, () => true),
    named: T.cases({ port: { short: "-p80" }, steps }),
    schedules,
    least: T.shrink(steps, (part) => part.length > 1),
  };
}
