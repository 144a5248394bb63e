export type { Case } from "./case.js";
export { type CasesOptions, cases, type RequiredSlots } from "./cases.js";
export { type CoveringOptions, type CoveringRow, covering } from "./covering.js";
export type { Rejected } from "./rejected.js";
