// Checked lists, handed to other libraries.

import type { ColumnDef, TableFeatures } from "@tanstack/table-core";
import type { AtMostOnce, Distinct, EachOnce, Exhaustive } from "anyorder";
import { pgEnum } from "drizzle-orm/pg-core";
import { expectTypeOf } from "expect-type";
import { z } from "zod";

type Plan = "free" | "pro";
declare function two(a: Plan, b: Plan): void;

const plans = ["pro", "free"] as const satisfies EachOnce<Plan>;
expectTypeOf(pgEnum("plan", plans).enumValues).toEqualTypeOf<["pro", "free"]>();
expectTypeOf(z.enum(plans).parse("pro")).toEqualTypeOf<Plan>();
two(...plans);
[...plans, "team"] as const satisfies EachOnce<Plan | "team">;
// @ts-expect-error: past the end
plans[9];

// Known limits, which docs/lists.md lists: an annotated list is no tuple, and a spread is trusted.
const annotated: EachOnce<Plan> = ["pro", "free"];
// @ts-expect-error: see above
two(...annotated);
// @ts-expect-error: see above
[...annotated, "team"] as const satisfies EachOnce<Plan | "team">;
annotated[9];
declare const mayBeEmpty: Plan[];
["pro", ...mayBeEmpty] satisfies Exhaustive<Plan>;

interface Person {
  name: string;
  age: number;
}
type Definition = ColumnDef<TableFeatures, Person>;
type ById = Definition & { id: keyof Person | "actions" };
type ByAccessor = Definition & { accessorKey: keyof Person };

const columns: EachOnce<ById, "id"> = [
  { id: "age", accessorFn: (person) => person.age },
  {
    id: "name",
    accessorKey: "name",
    cell: ({ row }) => expectTypeOf(row.original).toEqualTypeOf<Person>(),
  },
  { id: "actions", header: "Actions" },
];
columns satisfies readonly Definition[];
[
  { accessorKey: "age", cell: ({ row }) => row.original.age + 1 },
  { accessorKey: "name", header: "Name" },
] as const satisfies EachOnce<ByAccessor, "accessorKey">;
// @ts-expect-error: name is missing
[{ accessorKey: "age" }, { accessorKey: "age" }] satisfies EachOnce<ByAccessor, "accessorKey">;
[{ id: "age", cell: ({ row }) => row.original.age }, { id: "name" }] satisfies AtMostOnce<
  ById,
  "id"
>;
// @ts-expect-error: a repeat
[{ id: "age" }, { id: "age", header: "Age" }] satisfies AtMostOnce<ById, "id">;

declare function table<const Columns extends readonly (Definition & { id: string })[]>(
  columns: Distinct<Columns, "id">,
): void;
table([
  { id: "a", cell: ({ row }) => row.original.age },
  { id: "b", accessorKey: "name" },
]);
// @ts-expect-error: a repeat
table([{ id: "a", cell: ({ row }) => row.original.age }, { id: "a" }]);
