import type { AtMostOnce, EachOnce } from "anyorder";
import { expectTypeOf } from "expect-type";
import { Colour, type ReasonOf } from "../fixtures.js";

type Role = "admin" | "editor" | "reader";
declare const role: Role;
declare const someRoles: Role[];
declare const all: EachOnce<Role>;
declare function take(roles: AtMostOnce<Role>): void;

export const annotated: AtMostOnce<Role> = ["reader", "admin"];
export const constant = ["reader", "admin"] as const satisfies AtMostOnce<Role>;
expectTypeOf(constant).toEqualTypeOf<readonly ["reader", "admin"]>();
take([]);
take([role]);
take(["editor", "reader", "admin"]);
take(annotated);
take(constant);
take(all);
// @ts-expect-error: a repeat
take(["admin", "admin"]);
// @ts-expect-error: a repeat
take(["admin", "reader", "admin"]);
// @ts-expect-error: a repeat on top of them all
take(["admin", "reader", "editor", "admin"]);
// @ts-expect-error: it may be a repeat
take(["admin", role]);
// @ts-expect-error: a stranger
take(["guest"]);
// @ts-expect-error: an array's contents are unknown
take(someRoles);
// @ts-expect-error: some are not all
annotated satisfies EachOnce<Role>;
export const wider = (roles: AtMostOnce<Role>): AtMostOnce<Role | "guest"> => roles;

[Colour.Green, true, 1n, false] satisfies AtMostOnce<Colour | boolean | 1n>;
// @ts-expect-error: a repeat
[true, Colour.Red, true] satisfies AtMostOnce<Colour | boolean>;
[] satisfies AtMostOnce<never>;
type Shape = { kind: "circle"; radius: number } | { kind: "dot" } | "none";
[{ kind: "circle", radius: 1 }, "none", { kind: "dot" }] as const satisfies AtMostOnce<Shape>;
const small = { kind: "circle", radius: 1 } as const;
// @ts-expect-error: two objects of one member
[small, { kind: "circle", radius: 2 }] as const satisfies AtMostOnce<Shape>;

// A checked value is a readonly array.
export function use(roles: AtMostOnce<Role>) {
  roles.forEach((one) => {
    expectTypeOf(one).toEqualTypeOf<Role>();
  });
  expectTypeOf(roles.map((one) => one)).toEqualTypeOf<Role[]>();
  expectTypeOf(roles.filter((one) => one !== role)).toEqualTypeOf<Role[]>();
  expectTypeOf(roles.reduce((sum, one) => sum + one.length, 0)).toBeNumber();
  expectTypeOf([...roles]).toEqualTypeOf<Role[]>();
  expectTypeOf(roles.length).toEqualTypeOf<0 | 1 | 2 | 3>();
  // @ts-expect-error: readonly
  roles.push("admin");
  return roles.includes(role) ? roles : new Set(roles);
}

expectTypeOf<
  ReasonOf<AtMostOnce<string>>
>().toEqualTypeOf<"The values of string cannot be listed. Use a union of literals, or Distinct.">();
