// For every public function, a generic wrapper that returns one key or element of its result, with the
// type inferred. The compiler must write that type into a declaration file, so it needs a public name.
// expect-type.test.ts bounds the size of that file, and checks that no function is missing here.

import * as A from "anyorder";
import * as R from "anyorder/repr";
import * as T from "anyorder/testing";
import { expectTypeOf } from "expect-type";

export function ofEnumerations<const Items extends readonly unknown[], Size extends number>(
  items: Items,
  size: Size,
) {
  return {
    permutations: A.permutations(items, size).map((one) => one[0]),
    distinctPermutations: A.distinctPermutations(items).map((one) => one[0]),
    permutationsWithReplacement: A.permutationsWithReplacement(items, size).map((one) => one[0]),
    combinations: A.combinations(items, size).map((one) => one[0]),
    combinationsWithReplacement: A.combinationsWithReplacement(items, size).map((one) => one[0]),
    subsets: A.subsets(items).map((one) => one.length),
    arrangements: A.arrangements(items).map((one) => one.at(0)),
    interleavings: A.interleavings([items, items]).map((one) => one[0]),
    product: A.product([items, items]).map((one) => one[0]),
    coveringOrders: T.coveringOrders([items, items]).map((one) => one[0]),
    shrink: T.shrink(items, () => false).then((part) => part[0]),
  };
}

export function ofAxes<const Axes extends Record<string, unknown[]>>(axes: Axes) {
  const found = T.causes(axes, [], () => false, { optional: true });
  return {
    product: A.product(axes).at(0),
    subsets: A.subsets(axes).at(0),
    covering: T.covering(axes).map((row) => row.id),
    optional: T.covering(axes, { optional: true })[0],
    coverage: T.coverage(axes, []).missing,
    optionalCoverage: T.coverage(axes, [], { optional: true }).missing[0],
    values: found.then((all) => all.map((cause) => cause.values)),
    example: found.then((all) => all.map((cause) => cause.example)),
    rows: T.causes(axes, [], () => false).then((all) => all.map((cause) => cause.rows)),
  };
}

export function ofKnownKeys<const Axes extends { id: string[] }>(axes: Axes & A.Axes<Axes>) {
  return {
    product: A.product(axes).map((row) => row.id),
    covering: T.covering(axes).map((row) => row.id),
    coverage: T.coverage(axes, []).missing.map((row) => row.id),
  };
}

export function argLists<Table extends Record<string, unknown[]>>(table: Table) {
  return T.cases(table).map((one) => one.args);
}
expectTypeOf(argLists({ a: [1] })).toEqualTypeOf<([] | [number])[]>();

export function ofTable<Table extends Record<string, unknown[]>>(table: Table) {
  return {
    first: T.cases(table, { required: true }).map((one) => one.args[0]),
    given: T.cases(table).map((one) => one.given),
    copies: T.cases(table).map((one) => ({ ...one })),
    wrong: T.wrongCases(table).map((one) => one.args),
  };
}

export function ofNamedTable<Value>(port: Record<string, Value>) {
  return {
    whole: T.cases({ port }).at(0),
    args: T.cases({ port }).map((one) => one.args),
    variants: T.cases({ port }).map((one) => one.variants),
  };
}

const connect = A.anyOrder({ host: A.slot("string").required(), tls: A.slot("boolean") });

export function ofExamples<Host extends string>(hosts: Host[]) {
  return {
    args: T.cases(connect, { host: hosts }).map((one) => one.args),
    given: T.cases(connect, { host: hosts }).map((one) => one.given.host),
    wrong: T.wrongCases(connect, { host: hosts }).map((one) => one.args),
  };
}

export function ofLists<Member extends { id: string }, Word extends string>(
  members: Member[],
  words: Word[],
  given: unknown,
) {
  return {
    eachOnce: A.eachOnce(given, members, "id")[0],
    atMostOnce: A.atMostOnce(given, words)[0],
    exhaustive: A.exhaustive(given, words)[0],
    isPermutationOf: A.isPermutationOf(words, words),
    splitWords: A.splitWords("", words)[0],
    format: R.format(1, words[0]).length,
    repr: R.repr(words[0]).unit,
  };
}

export function ofSlots<
  const Given extends A.Matcher,
  Shape extends { id: string },
  Fn extends () => void,
  Class extends new () => object,
>(matcher: Given, type: Class, shape: Shape) {
  const parser = A.anyOrder({ size: A.slot("number", () => shape) });
  return {
    anyOrder: parser(1).size,
    list: A.anyOrder([A.slot("number", () => shape)])(1)[0],
    slot: A.slot(matcher).required,
    instanceOf: A.slot(A.instanceOf(type)).otherwise,
    arrayOf: A.slot(A.arrayOf(matcher)).required,
    anyObject: A.slot(A.anyObject<Shape>()).required,
    plainObject: A.slot(A.plainObject<Shape>()).required,
    callback: A.slot(A.callback<Fn>()).required,
    or: A.slot(matcher).or,
    default: A.slot(matcher).default,
    defaultBy: A.slot(matcher).defaultBy,
    many: A.slot(matcher).many,
  };
}
