import type { Random } from "../../../internal/values/random.js";
import type { Cells } from "../cells.js";
import type { Constraints } from "../constraints/constraints.js";
import type { Ledger, Row } from "./ledger.js";

/** The state of a search: some allowed rows, and what they cover. */
export interface Suite {
  readonly ledger: Ledger;
  readonly constraints: Constraints;
  readonly random: Random;
  /** The first rows are the included ones. These are their given cells, which never change. */
  readonly include: readonly Cells[];
  readonly rows: Row[];
}
