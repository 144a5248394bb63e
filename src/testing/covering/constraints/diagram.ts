import type { Cells } from "../cells.js";

/**
 * What is known of a rule: a verdict, or the axis that it reads next, and what follows from each
 * value. No path reads an axis twice. `undefined` stands for what has not been asked yet.
 */
export type Diagram = boolean | Branch | undefined;

export interface Branch {
  readonly axis: number;
  readonly next: Diagram[];
}

/** The verdict on a whole row. The axes that it rests on are added to `path`. */
export function follow(diagram: Diagram, cells: Cells, path?: number[]): boolean | undefined {
  let node = diagram;
  while (typeof node === "object") {
    path?.push(node.axis);
    node = node.next[cells[node.axis]];
  }
  return node;
}

/** Whether some row that keeps the locked cells is allowed. `seen` gathers the branches passed. */
export function canAllow(
  node: Diagram,
  cells: Cells,
  locked: Uint8Array,
  seen: Set<Branch>,
): boolean {
  if (typeof node !== "object") return node !== false;
  if (seen.has(node)) return false;
  seen.add(node);
  return locked[node.axis]
    ? canAllow(node.next[cells[node.axis]], cells, locked, seen)
    : node.next.some((next) => canAllow(next, cells, locked, seen));
}
