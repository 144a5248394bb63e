/** A set of axes, as 30 bits to a word. A `Set` or a `bigint` would triple the time of a proof. */
export class AxisSet {
  readonly #words: number[] = [];

  constructor(axes: readonly number[], length: number) {
    for (let axis = 0; axis < length; axis += 30) this.#words.push(0);
    for (const axis of axes) this.#words[(axis / 30) | 0] |= 1 << (axis % 30);
  }

  has(axis: number): boolean {
    return (this.#words[(axis / 30) | 0] & (1 << (axis % 30))) !== 0;
  }

  delete(axis: number): void {
    this.#words[(axis / 30) | 0] &= ~(1 << (axis % 30));
  }

  addAll(other: AxisSet): void {
    for (let word = 0; word < this.#words.length; word++) this.#words[word] |= other.#words[word];
  }
}
