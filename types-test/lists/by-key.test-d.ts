import type { AtMostOnce, Distinct, EachOnce, Exhaustive } from "anyorder";
import { expectTypeOf } from "expect-type";
import type { ReasonOf } from "../fixtures.js";

interface Option {
  value: "mail" | "text";
  label: string;
  disabled?: boolean;
  render?: (width: number) => unknown;
}
const mail = { value: "mail", label: "Mail" } as const;
const text = { value: "text", label: "Text", disabled: true } as const;

export const annotated: EachOnce<Option, "value"> = [
  { value: "text", label: "Text", render: (width) => expectTypeOf(width).toBeNumber() },
  { value: "mail", label: "Mail", disabled: false },
];
[{ value: "mail", label: "M", render: (width) => width + 1 }, text] satisfies EachOnce<
  Option,
  "value"
>;
export const constant = [mail, text] as const satisfies EachOnce<Option, "value">;
expectTypeOf(constant).toEqualTypeOf<readonly [typeof mail, typeof text]>();
expectTypeOf(annotated.map(({ value }) => value)).toEqualTypeOf<Option["value"][]>();

declare function take(
  options: EachOnce<Option, "value">,
  more?: { all?: Exhaustive<Option, "value">; some?: AtMostOnce<Option, "value"> },
): void;
take(annotated, { all: [mail, text, mail], some: [] });
take(constant, { all: annotated, some: annotated });
take([text, mail], {
  some: [{ ...text, render: (width) => expectTypeOf(width).toBeNumber() }, mail],
});
// @ts-expect-error: text is missing
take([mail]);
// @ts-expect-error: other properties play no part
take([mail, { value: "mail", label: "Post" }]);
// @ts-expect-error: a repeat on top
take([mail, text, mail]);
// @ts-expect-error: no label
take([mail, { value: "text" }]);
// @ts-expect-error: a misspelt property
take([mail, { value: "text", label: "T", disabeld: true }]);
// @ts-expect-error: text is missing
take(constant, { all: [mail, mail] });
// @ts-expect-error: a repeat
take(constant, { some: [mail, { value: "mail", label: "Post" }] });

// A union, of which one member has two keys and two members share one.
type Field =
  | { id: "a" | "b"; kind: "text"; parse(text: string): unknown }
  | { id: "c"; kind: "flag"; on: boolean }
  | { id: "c"; kind: "count" };
export const fields: EachOnce<Field, "id"> = [
  { id: "c", kind: "flag", on: true },
  { id: "a", kind: "text", parse: (given) => expectTypeOf(given).toBeString() },
  { id: "b", kind: "text", parse: Number },
];
const count = { id: "c", kind: "count" } as const;
// @ts-expect-error: two kinds, and one key
[{ id: "c", kind: "flag", on: true }, count] satisfies AtMostOnce<Field, "id">;
[{ on: true }, { on: false }] satisfies EachOnce<{ on: boolean }, "on">;

// @ts-expect-error: no such key
[mail, text] satisfies EachOnce<Option, "id">;
expectTypeOf<
  ReasonOf<EachOnce<Option, "label">>
>().toEqualTypeOf<"The values of string cannot be listed. Use a union of literals.">();
expectTypeOf<
  ReasonOf<EachOnce<Field, "id" | "kind">>
>().toEqualTypeOf<"The key must be one name, not a union.">();

// Distinct
interface Column {
  id: string;
  cell?: (row: number) => unknown;
}
export function ids<const Columns extends readonly Column[]>(
  columns: Distinct<Columns, "id">,
): string[] {
  return columns.map(({ id }) => id);
}
ids([]);
ids([{ id: "a", cell: (row) => expectTypeOf(row).toBeNumber() }, { id: "b" }]);
// @ts-expect-error: a repeat
ids([{ id: "a" }, { id: "b" }, { id: "a", cell: String }]);
// @ts-expect-error: a repeat, where a callback is typed late
ids([{ id: "a", cell: (row) => row }, { id: "a" }]);
declare const open: Column[];
// @ts-expect-error: an array's contents are unknown
ids(open);
expectTypeOf<Distinct<[typeof mail, typeof text], "value">>().toEqualTypeOf<
  [typeof mail, typeof text]
>();

export function path<const Stops extends readonly ("a" | "b")[]>(...stops: Distinct<Stops>): Stops {
  expectTypeOf(stops.map((stop) => stop.length)).toEqualTypeOf<number[]>();
  return stops;
}
expectTypeOf(path("b", "a")).toEqualTypeOf<readonly ["b", "a"]>();
// @ts-expect-error: a repeat
path("a", "b", "a");
