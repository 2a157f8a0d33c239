/** A stretch this short is sorted outright. */
const SHORT_STRETCH = 256;
const PIVOT_SAMPLES = 15;

/**
 * The sorted order of `count` rows, worked out only where it is asked for. It is a quicksort that leaves
 * the other half for later, so a screenful costs about two comparisons a row, and not twenty.
 */
export class LazyOrder {
  readonly #indexes: Uint32Array;
  /** 1 where a position holds its final row. Rows between two such positions belong between them. */
  readonly #isFinal: Uint8Array;
  readonly #compare: (a: number, b: number) => number;

  /** `compare` takes two indexes. Equal rows keep their own order. */
  constructor(count: number, compare: (a: number, b: number) => number) {
    this.#indexes = new Uint32Array(count).map((_, index) => index);
    this.#isFinal = new Uint8Array(count);
    this.#compare = (a, b) => compare(a, b) || a - b;
  }

  indexAt(position: number): number {
    while (this.#isFinal[position] === 0) this.#refine(position);
    return this.#indexes[position] ?? position;
  }

  positionOf(index: number): number {
    for (;;) {
      const position = this.#indexes.indexOf(index);
      if (this.#isFinal[position] !== 0) return position;
      this.#refine(position);
    }
  }

  /** Sorts or splits the unsorted stretch around a position. */
  #refine(position: number): void {
    const start = this.#isFinal.lastIndexOf(1, position) + 1;
    const next = this.#isFinal.indexOf(1, position);
    const stretch = this.#indexes.subarray(start, next < 0 ? undefined : next);
    if (stretch.length > SHORT_STRETCH) this.#isFinal[start + this.#split(stretch)] = 1;
    else {
      stretch.sort(this.#compare);
      this.#isFinal.fill(1, start, start + stretch.length);
    }
  }

  /** Puts a middling row between those before it and those after it, and returns where. */
  #split(stretch: Uint32Array): number {
    // Chance keeps patterned data from being slow, and has no say in the result.
    const pick = (): number => stretch[Math.floor(Math.random() * stretch.length)] as number;
    const samples = Array.from({ length: PIVOT_SAMPLES }, pick).sort(this.#compare);
    const pivot = samples[PIVOT_SAMPLES >> 1] as number;
    let before = 0;
    let after = stretch.length;
    for (const index of stretch.slice()) {
      if (index !== pivot) stretch[this.#compare(index, pivot) < 0 ? before++ : --after] = index;
    }
    stretch[before] = pivot;
    // Neighbouring rows are quicker to read in their own order.
    stretch.subarray(after).reverse();
    return before;
  }
}
