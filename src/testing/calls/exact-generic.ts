import type { IsAny, IsNever } from "type-fest";
import type { IsTop } from "../../internal/types/members.js";
import type { ObjectLiteral } from "../../internal/types/plain.js";
import type { Tally, ToTally } from "../../internal/types/tally.js";
import type { Invocable, InvocationOf } from "../../overloads/signatures.js";
import type { IsIdentical } from "./exactly.js";
import type { AsRest, Brand, IsAssignableFor } from "./generic-verdict.js";
import type { Primitive } from "./primitive.js";

/**
 * Whether a generic function gives exactly `Result` for a case that it accepts.
 *
 * No type can read the result of a call, but only `Erased`, the result with each type parameter at its
 * constraint. If the result does not depend on them, that will do. Otherwise the call's result must
 * be assignable to `Result`, have `any` in just the same places, and take every member of `Result`.
 */
export type ExactGenericVerdict<Fn, Erased, Case extends readonly unknown[], Result> =
  AlwaysGives<Fn, Case, Erased> extends true
    ? VerdictFrom<IsIdentical<Erased, Result>>
    : IsAssignableFor<Fn, Case, Result> extends false
      ? "Rejected"
      : false extends Agrees<Fn, Case, Probes<Result>>
        ? "Rejected"
        : IsComparableFor<Fn, Case, never> extends true
          ? VerdictFrom<HasRoomFor<Fn, Case, WithTopAsUnion<Result>>>
          : "unsure";

type VerdictFrom<Answers> = false extends Answers ? "Rejected" : "Accepted";

/**
 * Whether `Erased` is a right result for any type arguments, and is the result of this case. An `any` or a
 * `never` in it would be right for all, so the case must have those too.
 */
type AlwaysGives<Fn, Case extends readonly unknown[], Erased> =
  Invocable<InvocationOf<Fn>, [], Erased> extends Fn
    ? false extends
        | IsAssignableFor<Fn, Case, Erased>
        | Agrees<Fn, Case, Extract<Probes<Erased>, Probe<unknown, true>>>
      ? false
      : true
    : false;

/** A type with a `Brand` in one place. A result is assignable to it only if it has `any` or `never` there, or lacks that key. */
interface Probe<Type = unknown, MustPass = boolean> {
  type: Type;
  mustPass: MustPass;
}

type Agrees<Fn, Case extends readonly unknown[], Each> =
  Each extends Probe<infer Type, infer MustPass>
    ? IsAssignableFor<Fn, Case, Type> extends MustPass
      ? true
      : false
    : never;

/** The probes for the type itself, and for each place inside it. `any` is assignable to all but `never`. */
type Probes<Type, Depth extends Tally = ToTally<6>> =
  IsAny<Type> extends true
    ? Probe<Brand, true> | Probe<never, false>
    : IsNever<Type> extends true
      ? Probe<never, true>
      :
          | Probe<Brand, false>
          | (Depth extends `|${infer Less}` ? ProbesOfMembers<Type, Less> : never);

/** In a probe for one member of a union, the other members stay as they are. */
type ProbesOfMembers<Member, Depth extends Tally, Whole = Member> = Member extends object
  ? ProbesInside<Member, Depth> extends infer Each
    ? Each extends Probe<infer Type, infer MustPass>
      ? Probe<Type | Exclude<Whole, Member>, MustPass>
      : never
    : never
  : never;

/** An interface or a class may reach thousands of types, so only its own properties are looked at. */
type ProbesInside<Type, Depth extends Tally> =
  Type extends PromiseLike<infer Value>
    ? Wrapped<Probes<Value, Depth>, "promise">
    : Type extends readonly [unknown, ...unknown[]]
      ? ProbesOfKeys<Type, keyof Type & `${number}`, Depth>
      : Type extends Iterable<infer Item>
        ? Wrapped<Probes<Item, Depth>, "items">
        : Type extends (...args: never) => infer Result
          ? Wrapped<Probes<Result, Depth>, "result">
          : ProbesOfKeys<Type, keyof Type, Type extends ObjectLiteral ? Depth : "">;

/** An optional key takes `any` even as `never`, since it adds `undefined`. */
type ProbesOfKeys<Type, Key extends keyof Type, Depth extends Tally> = Key extends unknown
  ? Type extends Record<Key, unknown>
    ? Wrapped<Probes<Type[Key], Depth>, "key", Key>
    : Wrapped<Exclude<Probes<Required<Type>[Key], Depth>, Probe<never, false>>, "optional key", Key>
  : never;

type Wrapped<Each, How extends keyof Wrappers, Key extends PropertyKey = never> =
  Each extends Probe<infer Type, infer MustPass>
    ? Probe<Wrappers<Type, Key>[How], MustPass>
    : never;

interface Wrappers<Type = unknown, Key extends PropertyKey = never> {
  promise: PromiseLike<Type>;
  items: Iterable<Type>;
  result: (...args: never) => Type;
  key: { readonly [_ in Key]: Type };
  "optional key": object & { readonly [_ in Key]?: Type };
}

type WithTopAsUnion<Type> =
  IsTop<Type> extends true ? NonNullable<unknown> | null | undefined : Type;

/**
 * For each member of a union, whether it is assignable to the result. With a brand it is the supertype of no
 * result, so comparing them leaves that direction. A branded primitive passes for an `object`, or is `never`, so
 * the result must also be in need of that primitive.
 */
type HasRoomFor<
  Fn,
  Case extends readonly unknown[],
  Member,
  Whole = Member,
> = Member extends unknown
  ? [Member, IsAssignableFor<Fn, Case, Exclude<Whole, Member>>] extends [Primitive, true]
    ? IsAssignableFor<Fn, Case, Brand>
    : IsComparableFor<Fn, Case, Member & Brand>
  : never;

/**
 * Whether the result for a case is assignable to `Other`, or `Other` to it. The compiler tries both directions
 * for the result of a method's callback, but only if the method is generic, and `Fn` has one call signature alone.
 */
type IsComparableFor<Fn, Case extends readonly unknown[], Other> = {
  method<_One>(callback: (...args: AsRest<Case>) => Other): void;
} extends { method<_Two>(callback: Fn): void }
  ? true
  : false;
