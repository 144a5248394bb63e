import type { AnyOrderArgs, CheckedArgs } from "anyorder";
import { format, Precision, type Repr, repr, Separator, System, Unit } from "anyorder/repr";
import { cases } from "anyorder/testing";
import { expectTypeOf } from "expect-type";

expectTypeOf(repr()).toEqualTypeOf<Repr>();
// @ts-expect-error: two units
repr("a", "b");
// @ts-expect-error: two precisions
repr([1, Precision.from(2)]);
// #if strictNullChecks
// @ts-expect-error: fits no slot
repr(null);
// #endif
// @ts-expect-error: fits no slot
repr({});

declare const stored: Repr | undefined;
expectTypeOf(format(1n, repr("B"))).toEqualTypeOf<string>();
format(1, stored);
format(1, [true, "B"]);
// @ts-expect-error: a Repr stands alone
format(1, repr(), "B");
// @ts-expect-error: two separators
format(1, true, Separator.No);
// @ts-expect-error: not a number
format("1");

export function formatOne<const Args extends AnyOrderArgs<typeof repr>>(
  ...args: CheckedArgs<typeof repr, Args>
) {
  return format(1, ...args);
}

const variants = {
  unit: ["U", new String("U"), Unit.from("U")],
  system: [System.SI2],
  precision: [-5, Precision.from(-5)],
  separator: [false, Separator.No],
} as const;

for (const { args } of cases(variants)) {
  repr(...args);
  repr(args);
  format(1, ...args);
}

// #if strictNullChecks
for (const { args } of cases({ ...variants, system: [System.SI2, null] })) {
  // @ts-expect-error: a variant fits no slot
  repr(...args);
  // @ts-expect-error: the same, as a tuple
  repr(args);
}
// #endif

for (const { args } of cases({ ...variants, system: [System.SI2, "SI"] })) {
  // @ts-expect-error: a variant fits the wrong slot
  repr(...args);
}
