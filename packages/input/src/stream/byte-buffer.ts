import { decodeUtf8 } from './utf8.ts';

const RESTING_CAPACITY = 64;

/** Bytes gathered across reads. It grows by doubling and gives the memory back when cleared. */
export class ByteBuffer {
  #bytes = new Uint8Array(RESTING_CAPACITY);
  #length = 0;

  get length(): number {
    return this.#length;
  }

  push(byte: number): void {
    this.#reserve(1);
    this.#bytes[this.#length++] = byte;
  }

  append(bytes: Uint8Array): void {
    this.#reserve(bytes.length);
    this.#bytes.set(bytes, this.#length);
    this.#length += bytes.length;
  }

  /** The first `length` bytes as text. */
  text(length = this.#length): string {
    return decodeUtf8(this.#bytes, 0, length);
  }

  clear(): void {
    this.#length = 0;
    if (this.#bytes.length > RESTING_CAPACITY) this.#bytes = new Uint8Array(RESTING_CAPACITY);
  }

  #reserve(extra: number): void {
    if (this.#length + extra <= this.#bytes.length) return;
    const grown = new Uint8Array(Math.max(this.#length + extra, this.#bytes.length * 2));
    grown.set(this.#bytes);
    this.#bytes = grown;
  }
}
