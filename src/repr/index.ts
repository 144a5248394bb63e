export { format } from "./format.js";
export { Precision } from "./precision.js";
export { type Repr, repr } from "./repr.js";
export { Separator } from "./separator.js";
export { System } from "./system.js";
export { Unit } from "./unit.js";
