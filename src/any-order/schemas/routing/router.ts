import type { Layout } from "../../parse/layout.js";
import { groupByType } from "../../parse/rank.js";
import { plainRouter, type Router } from "../../parse/router.js";
import { readLoneArray } from "./lone-array.js";
import { matchArgument, type SchemaLayout } from "./match.js";
import { isSchema, turnOf, winners } from "./rules.js";

/** The router for slots that may have schemas. */
export function routerFor(layout: Layout): Router {
  if (!layout.candidates.some(isSchema)) return plainRouter(layout);
  const inTurn = [...layout.candidates].sort((one, other) => turnOf(one) - turnOf(other));
  const prepared: SchemaLayout = { ...layout, byType: groupByType(inTurn) };
  return {
    match: (arg) => matchArgument(prepared, arg),
    winners,
    readLoneArray: (list) => readLoneArray(prepared, list),
  };
}
