// Generic code must know what kind of thing each public type is. Every result here is inferred, so
// the compiler must also be able to write it into a declaration file, and to finish doing so.

import type * as A from "anyorder";
import type * as T from "anyorder/testing";

export function lists<Union, Shape, Items extends readonly string[]>(
  all: [
    A.EachOnce<Union>,
    A.EachOnce<keyof Shape>,
    A.AtMostOnce<Union>,
    A.AtMostOnce<keyof Shape>,
    A.Exhaustive<Union>,
    A.Distinct<Items>,
    A.UnionPermutations<Union>,
  ],
) {
  const [a, b, c, d, e, f, g] = all;
  return {
    first: [a[0], b[0], c[0], d[0], e[0], f[0], g[0]] as const,
    lengths: [a.length, b.length, c.length, d.length, e.length, f.length, g.length] as const,
    copies: [[...a], [...b], [...c], [...d], [...e], [...f], [...g]] as const,
    mapped: [a.map((x) => x), b.map((x) => x), c.map((x) => x), e.map((x) => x), g.map((x) => x)],
  };
}

export function enumerations<Items extends readonly string[], Size extends number>(
  a: A.Permutations<Items>,
  b: A.Combinations<Items, Size>,
  c: A.CombinationsWithReplacement<Items, 2>,
  d: A.Subsets<Items>,
  e: A.Subsets<Items, { min: Size }>,
  f: A.Arrangements<Items, { max: Size }>,
  g: A.Variants<Items>,
  h: A.Product<[Items, Items]>,
  i: A.PermutationOf<Items> | A.SubsetOf<Items> | A.ArrangementOf<Items>,
  j: A.CombinationOf<Items, Size> | A.CombinationWithReplacementOf<Items, Size>,
  k: A.ProductOf<[Items, Items]>,
) {
  const all: string[][] = [a, b, c, d, e, f, g, h, i, j, k];
  return {
    all,
    first: [a[0], b[0], c[0], d[0], e[0], f[0], g[0], h[0], i[0], j[0], k[0]] as const,
    mapped: [a.map((x) => x), d.map((x) => x), g.map((x) => x), k.map((x) => x)] as const,
  };
}

export function objects<Shape extends { id: string }, Axes extends { id: readonly string[] }>(
  a: A.Variants<Shape>,
  b: A.Variants<Shape, "id">,
  c: A.Subsets<Shape>,
  d: A.Product<Axes & A.Axes<Axes>>,
  e: T.CoveringRow<Axes>,
  f: T.Case<Axes>,
) {
  const ids: (string | undefined)[] = [a.id, b.id, c.id];
  return { ids, id: a.id, all: [a, b, c, d, e, f] as const, args: f.args.map((x) => x) };
}

export function words<Word extends string, Text extends string, List extends readonly string[]>(
  a: A.WordArrangements<Word, "+">,
  b: A.WordPermutations<Word>,
  c: A.WordSubsets<List>,
  d: A.CheckedWords<Text, Word>,
) {
  return [a.split("+"), b.split(" "), c.length, d.split(" "), a] as const;
}

export function others<
  Items extends readonly unknown[],
  Parser extends A.AnyOrder<any, unknown>,
  Class extends new () => object,
  Given extends A.Matcher,
>(
  same: A.IsPermutationOf<Items, Items>,
  calls: A.Calls<Parser>,
  given: A.GivenArgs<Parser, Items>,
  one: A.GivenArg<Parser, Items, never>,
  instance: A.InstanceOf<Class>,
  matched: A.Matched<Given, "input">,
  rejected: T.Rejected<Parser, Items>,
) {
  const verdict: boolean = same;
  return { verdict, same, first: calls[0], calls, given, one, instance, matched, rejected };
}

export type Chord<Key extends string> = `${A.WordArrangements<Key, "+">}+a`;
export type Count<Union> = A.UnionPermutations<Union>["length"];
export type Handlers<Items extends readonly unknown[], Axes extends readonly unknown[][]> = [
  (...args: A.Skippable<Items>) => void,
  (...args: A.OverloadParameters<Items[0]>) => void,
  (...args: A.ExpectedArgs<Items, Axes>) => void,
  (...args: A.Variants<Items>) => void,
  (...args: A.UnionPermutations<Items[number]>) => void,
  (...args: A.Permutations<Items>) => void,
  (...args: A.Combinations<Items, 2>) => void,
  (...args: A.CombinationsWithReplacement<Items, 2>) => void,
  (...args: A.Subsets<Items>) => void,
  (...args: A.Arrangements<Items>) => void,
  (...args: A.Product<Axes>) => void,
  (...args: A.ProductOf<Axes>) => void,
];

export function overloads<Params extends readonly string[], Fn, Result>(
  lists: A.Skippable<Params>,
  fn: A.Overloaded<A.Skippable<Params>, Result>,
  explained: A.FunctionOf<A.Skippable<Params>, Result>,
  read: A.OverloadParameters<Fn>,
  result: A.OverloadReturnType<Fn, Params>,
  accepted: T.Accepted<Fn, Params>,
  inexact: T.Rejected<Fn, Params, T.Exactly<Result>>,
  lost: T.Rejected<Fn, A.OverloadParameters<Fn>>,
  changed: T.LostCalls<Fn, Result>,
  results: A.OverloadReturnType<Fn>,
) {
  const called: Result[] = [fn(...lists), explained(...lists)];
  const lengths: number[] = [lists.length, read.length, accepted.length, changed.length];
  return {
    called,
    lengths,
    lists,
    fn,
    explained,
    read,
    result,
    accepted,
    inexact,
    lost,
    changed,
    results,
  };
}
