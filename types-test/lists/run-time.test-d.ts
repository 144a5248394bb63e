import {
  type AtMostOnce,
  atMostOnce,
  type EachOnce,
  type Exhaustive,
  eachOnce,
  exhaustive,
} from "anyorder";
import { expectTypeOf } from "expect-type";

type Column = "id" | "name";
const columns = ["id", "name"] as const satisfies EachOnce<Column>;
declare const stored: unknown;
declare const order: EachOnce<Column>;

expectTypeOf(eachOnce(stored, columns)).toEqualTypeOf<EachOnce<Column>>();
expectTypeOf(eachOnce([...order].reverse(), order)).toEqualTypeOf<EachOnce<Column>>();
expectTypeOf(atMostOnce(stored, ["id", "name"])).toEqualTypeOf<AtMostOnce<Column>>();
expectTypeOf(exhaustive(stored, new Set(columns))).toEqualTypeOf<Exhaustive<Column>>();
// @ts-expect-error: a member was not checked
export const more: EachOnce<Column | "email"> = eachOnce(stored, columns);
// @ts-expect-error: a bare string
eachOnce(stored, "id");

export const keyed: EachOnce<{ by: Column }, "by"> = eachOnce(stored, columns, "by");
declare const sorts: { by: string; descending: boolean }[];
export const kept: AtMostOnce<{ by: Column; descending: boolean }, "by"> = atMostOnce(
  sorts,
  columns,
  "by",
);
// @ts-expect-error: only the key was checked
export const claimed: EachOnce<{ by: Column; width: number }, "by"> = eachOnce(
  stored,
  columns,
  "by",
);

export const open: readonly string[] = eachOnce(stored, Object.keys({ id: 1 }));
export function load<Member extends string>(members: readonly Member[]): EachOnce<Member> {
  return eachOnce(stored, members);
}
