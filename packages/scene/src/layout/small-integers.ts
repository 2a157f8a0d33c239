// V8 keeps a small integer in its field, and any other number in a box on the heap. One `Infinity`, or a whole
// number that is still in Yoga's box, turns that field into a box in every object of the same shape, and from
// there the sums that it enters. `node --trace-generalization` shows where that happens.

/** More rows or children than there can be, in place of `Infinity`. */
export const BEYOND = 2 ** 29;

/** The same number, as a small integer if it is one. */
export const unboxed = (value: number): number => ((value | 0) === value ? value | 0 : value);
