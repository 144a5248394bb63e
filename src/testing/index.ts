export type { Accepted } from "./calls/accepted.js";
export type { Rejected } from "./calls/rejected.js";
export type { Case } from "./cases/case.js";
export { type CasesOptions, cases, type RequiredSlots } from "./cases/cases.js";
export { wrongCases } from "./cases/wrong-cases.js";
export { coverage } from "./covering/coverage.js";
export {
  type CoveringOptions,
  type CoveringRow,
  covering,
  type FullCoveringOptions,
} from "./covering/covering.js";
