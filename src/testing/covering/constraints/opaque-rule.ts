import type { Cells } from "../cells.js";
import { type Diagram, follow } from "./diagram.js";
import type { Rule } from "./rule.js";

/** The most links between branches that are kept for one rule. It trades memory for asking again. */
const MOST_REMEMBERED = 4_000_000;

/**
 * Watching is slow, so a rule that keeps reading every axis is watched only once in so many calls.
 * A higher number saves time on such a rule, and is later to notice one that starts to read less.
 */
const GLANCE = 16;

/** A rule that could not be learnt. It is asked row by row, and its refusals are remembered. */
export class OpaqueRule {
  readonly #rule: Rule;
  readonly #sizes: readonly number[];
  /** The refusals so far. */
  #root: Diagram;
  #stored = 0;
  #cellsShown = 0;
  #refusals = 0;
  #mostAxesRead = 0;
  #isTrusted = true;
  /** How many refusals in a row have rested on every axis, and the order in which those were read. */
  #fullReads = 0;
  #everyAxis: number[];

  constructor(rule: Rule, sizes: readonly number[]) {
    this.#sizes = sizes;
    this.#rule = rule;
    this.#everyAxis = [...sizes.keys()];
  }

  /** How many cells the rule has been shown. */
  get cellsShown(): number {
    return this.#cellsShown;
  }

  /** What an error says of this rule when the search gives up: how many rows it refused, and the most axes that it read. */
  get report(): { name: string; refusals: number; axesRead: number } {
    return { name: this.#rule.name, refusals: this.#refusals, axesRead: this.#mostAxesRead };
  }

  /** The rule's own verdict. */
  ask(cells: Cells, reads?: Set<number>): boolean {
    this.#cellsShown += cells.length;
    return this.#rule.allows(cells, reads);
  }

  allows(cells: Cells): boolean {
    return follow(this.#root, cells) ?? this.ask(cells);
  }

  /** The axes that the refusal of a row rests on, or `undefined` if the row is allowed. */
  refusal(cells: Cells): number[] | undefined {
    const known: number[] = [];
    if (follow(this.#root, cells, known) === false) return known;
    const isWatched =
      this.#isTrusted && (this.#fullReads < GLANCE || this.#fullReads % GLANCE === 0);
    const reads = isWatched ? new Set<number>() : undefined;
    if (this.ask(cells, reads)) return undefined;
    const path = reads ? [...reads] : this.#everyAxis;
    this.#refusals++;
    this.#mostAxesRead = Math.max(this.#mostAxesRead, path.length);
    this.#fullReads = path.length < cells.length ? 0 : this.#fullReads + 1;
    if (path.length === cells.length) this.#everyAxis = path;
    if (known.every((axis, place) => axis === path[place])) {
      this.#root = this.#withRefusal(this.#root, cells, path, 0);
    }
    return path;
  }

  /**
   * Stops trusting the record of which axes the rule reads, because native code has read the row without
   * the proxy noticing. From now on, a refusal rests on the whole row.
   */
  stopWatching(): void {
    if (this.#isTrusted) this.#root = undefined;
    this.#isTrusted = false;
  }

  /** A branch whose every value is refused becomes a refusal, which rests on one axis fewer. */
  #withRefusal(node: Diagram, cells: Cells, path: readonly number[], depth: number): Diagram {
    if (depth === path.length) return false;
    const axis = path[depth];
    if (typeof node !== "object") this.#stored += this.#sizes[axis];
    if (typeof node !== "object" && this.#stored > MOST_REMEMBERED) return node;
    const branch = typeof node === "object" ? node : { axis, next: Array(this.#sizes[axis]) };
    const { next } = branch;
    next[cells[axis]] = this.#withRefusal(next[cells[axis]], cells, path, depth + 1);
    for (const after of next) if (after !== false) return branch;
    return false;
  }
}
