import { checkFunction } from "../../internal/values/input.js";
import { recordMaker } from "../../internal/values/record.js";
import { refuse } from "../../internal/values/refuse.js";
import { EMPTY_LIST } from "../messages.js";
import { slotFrom } from "./build-slot.js";
import { layOut } from "./layout.js";
import { readCall } from "./read-call.js";
import type { Layer } from "./router.js";

export type Run = (...values: never[]) => unknown;

/** `anyOrder`, without its types. */
export function makeParser(layer: Layer, slots: object, run: Run | undefined): object {
  if (run !== undefined) checkFunction(run, "the second argument of anyOrder");
  return Array.isArray(slots) ? fromList(layer, slots, run) : fromObject(layer, slots, run);
}

function fromObject(layer: Layer, slots: object, run: Run | undefined): object {
  const layout = layOut(slots);
  const router = layer.routerFor(layout);
  const toRecord = recordMaker(layout.slots.map(({ key }) => key));

  function readLoneArray(list: unknown[]): unknown[] {
    const { args, matches } = router.readLoneArray(list);
    return readCall(layout, router, args, matches);
  }

  function parser(this: unknown, ...args: unknown[]): unknown {
    const first = args[0];
    const isLoneArray = args.length === 1 && Array.isArray(first);
    const parsed = toRecord(isLoneArray ? readLoneArray(first) : readCall(layout, router, args));
    return run === undefined ? parsed : run.call(this, parsed as never);
  }
  return Object.defineProperty(parser, "~slots", { value: { ...slots } });
}

function fromList(layer: Layer, list: unknown[], run: Run | undefined): object {
  if (list.length === 0) refuse(EMPTY_LIST);
  const nameOf = (index: PropertyKey): string => `element ${Number(index) + 1}`;
  const slots = Array.from(list, (element, index) =>
    slotFrom(layer.readMatcher, element, nameOf(index)),
  );
  const layout = layOut({ ...slots }, nameOf);
  const router = layer.routerFor(layout);
  return function (this: unknown, ...args: unknown[]): unknown {
    const values = readCall(layout, router, args);
    return run === undefined ? values : run.apply(this, values as never[]);
  };
}
