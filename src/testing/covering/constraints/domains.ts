import type { Branch, Diagram } from "./diagram.js";
import type { LearntRule } from "./learn.js";

/** What `#mustRead` gives for a part of a diagram that allows no row. */
const DEAD = -1;

/** A rule's first axes each have a bit. Its other axes are checked, but not narrowed. */
const AXES_WITH_BITS = 30;

/**
 * The values that each axis may still take. Whenever one is taken away, the rules that read its axis
 * take away the values that they no longer allow, and so on (arc consistency). So `a < b` and `b < c`
 * on the values 0 to 2 leave one value each, with no search.
 */
export class Domains {
  readonly #sizes: readonly number[];
  readonly #rulesOf: readonly LearntRule[][];
  /** Each value of each axis has a place in the next arrays. This is where each axis begins. */
  readonly #firsts: number[] = [];
  readonly #isOpen: Uint8Array;
  /** The last visit in which a rule was seen to allow the value. */
  readonly #supportedAt: Float64Array;
  /** The places that have been closed, in order, so that it can be undone. */
  readonly #trail: number[] = [];
  readonly #pending = new Set<LearntRule>();
  /** What has been worked out for the rule that is being applied. */
  readonly #seen = new Map<Branch, number>();
  /** For a place, the places that choosing it closes. */
  readonly #consequences = new Map<number, Set<number>>();
  #visit = 0;

  constructor(sizes: readonly number[], rulesOf: readonly LearntRule[][]) {
    this.#sizes = sizes;
    this.#rulesOf = rulesOf;
    let total = 0;
    for (const size of sizes) {
      this.#firsts.push(total);
      total += size;
    }
    this.#isOpen = new Uint8Array(total).fill(1);
    this.#supportedAt = new Float64Array(total);
  }

  /** The present state, for `undo`. */
  get mark(): number {
    return this.#trail.length;
  }

  undo(mark: number): void {
    for (const place of this.#trail.splice(mark)) this.#isOpen[place] = 1;
  }

  has(axis: number, value: number): boolean {
    return this.#isOpen[this.#firsts[axis] + value] === 1;
  }

  /** Leaves an axis just this value. It gives `false` if the rules then allow no row. */
  choose(axis: number, value: number): boolean {
    if (!this.has(axis, value)) return false;
    for (let other = 0; other < this.#sizes[axis]; other++) {
      if (other !== value) this.#close(axis, other);
    }
    return this.narrow();
  }

  /**
   * Whether the first cell by itself rules the second out. What follows from a cell is worked out once,
   * since it may be part of many impossible combinations. Nothing may have been chosen.
   */
  rulesOut(axis: number, value: number, otherAxis: number, otherValue: number): boolean {
    const place = this.#firsts[axis] + value;
    if (this.has(axis, value) && !this.#consequences.has(place)) {
      const { mark } = this;
      const isPossible = this.choose(axis, value);
      this.#consequences.set(place, new Set(this.#trail.slice(mark)));
      this.undo(mark);
      if (!isPossible) this.#closeForGood(axis, value);
    }
    const closed = this.#consequences.get(place);
    return !this.has(axis, value) || closed?.has(this.#firsts[otherAxis] + otherValue) === true;
  }

  /**
   * Takes a value from an axis for good. If the rules then allow no row, it takes every value from every
   * axis.
   */
  #closeForGood(axis: number, value: number): void {
    this.#close(axis, value);
    if (!this.narrow()) this.#isOpen.fill(0);
  }

  /** Applies these rules, and all that follows. It gives `false` if they allow no row. */
  narrow(rules: readonly LearntRule[] = []): boolean {
    for (const rule of rules) this.#pending.add(rule);
    // A set's loop also visits what is added on the way.
    for (const rule of this.#pending) {
      if (!this.#apply(rule)) {
        this.#pending.clear();
        return false;
      }
      this.#pending.delete(rule);
    }
    return true;
  }

  #close(axis: number, value: number): void {
    const place = this.#firsts[axis] + value;
    if (!this.#isOpen[place]) return;
    this.#isOpen[place] = 0;
    this.#trail.push(place);
    for (const rule of this.#rulesOf[axis]) this.#pending.add(rule);
  }

  /**
   * Narrows the axes that a rule reads on every path to "allowed", and gives `false` if it has no such
   * path. Any other axis may have any value.
   */
  #apply(rule: LearntRule): boolean {
    const visit = ++this.#visit;
    if (this.#seen.size > 0) this.#seen.clear();
    const bits = this.#mustRead(rule.diagram, rule.axes);
    if (bits === DEAD) return false;
    for (let place = 0; bits >> place !== 0; place++) {
      if (!((bits >> place) & 1)) continue;
      const axis = rule.axes[place];
      for (let value = 0; value < this.#sizes[axis]; value++) {
        if (this.#supportedAt[this.#firsts[axis] + value] !== visit) this.#close(axis, value);
      }
    }
    return true;
  }

  /** The axes that every open path to "allowed" reads, as bits. It notes the values on those paths. */
  #mustRead(node: Diagram, axes: readonly number[]): number {
    if (typeof node !== "object") return node ? 0 : DEAD;
    const known = this.#seen.get(node);
    if (known !== undefined) return known;
    const bits = this.#mustReadBelow(node, axes);
    // Only a diagram of three axes or more can reach one branch in many ways.
    if (axes.length > 2) this.#seen.set(node, bits);
    return bits;
  }

  #mustReadBelow({ axis, next }: Branch, axes: readonly number[]): number {
    const first = this.#firsts[axis];
    // `DEAD` has every bit set, so it drops out of the intersection.
    let common = DEAD;
    for (let value = 0; value < next.length; value++) {
      const below = this.#isOpen[first + value] ? this.#mustRead(next[value], axes) : DEAD;
      if (below !== DEAD) this.#supportedAt[first + value] = this.#visit;
      common &= below;
    }
    const place = axes.indexOf(axis);
    return place < AXES_WITH_BITS ? common | (1 << place) : common;
  }
}
