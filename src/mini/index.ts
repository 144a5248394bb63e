export type {
  AnyOrder,
  AnyOrderArgs,
  Callback,
  Calls,
  CheckedArgs,
  FunctionOf,
  GivenArg,
  GivenArgs,
  InstanceOf,
  Matched,
  Matcher,
  PlainObject,
  Refused,
  Slot,
} from "anyorder";
// From their own files, so that the rest of the root is not loaded.
export { anyObject } from "../any-order/matchers/any-object.js";
export { callback } from "../any-order/matchers/callback.js";
export { instanceOf } from "../any-order/matchers/instance-of.js";
export { plainObject } from "../any-order/matchers/plain-object.js";
export { anyOrder } from "./any-order.js";
export { arrayOf } from "./array-of.js";
export { slot } from "./slot.js";
