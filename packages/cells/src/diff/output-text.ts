const FIRST_CAPACITY = 1 << 14;
/** Up to this many characters, making a `Buffer` to decode them costs more than passing each. */
const LONGEST_PASSED = 256;
/** The store of the last text that was finished. A huge one is not kept. */
let spare: Uint16Array | undefined;

/** A string that is built a character at a time. With `+=`, each would leave an object to flatten and collect. */
export class OutputText {
  #units = spare ?? new Uint16Array(FIRST_CAPACITY);
  #length = 0;

  constructor() {
    spare = undefined;
  }

  addUnit(unit: number): void {
    if (this.#length === this.#units.length) this.#grow(1);
    this.#units[this.#length++] = unit;
  }

  add(text: string): void {
    if (this.#length + text.length > this.#units.length) this.#grow(text.length);
    const units = this.#units;
    let length = this.#length;
    for (let index = 0; index < text.length; index++) units[length++] = text.charCodeAt(index);
    this.#length = length;
  }

  /** Nothing may be added afterwards. */
  finish(): string {
    const units = this.#units;
    if (units.length <= 16 * FIRST_CAPACITY) spare = units;
    if (this.#length <= LONGEST_PASSED)
      return Reflect.apply(String.fromCharCode, undefined, units.subarray(0, this.#length));
    return Buffer.from(units.buffer, 0, 2 * this.#length).toString('utf16le');
  }

  #grow(more: number): void {
    const units = new Uint16Array(2 * (this.#length + more));
    units.set(this.#units);
    this.#units = units;
  }
}
