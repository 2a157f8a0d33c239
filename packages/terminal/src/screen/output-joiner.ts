import { StringDecoder } from 'node:string_decoder';

/** The start of an escape sequence, or the first half of a surrogate pair, at the end of a text. */
const UNFINISHED = /(?:\x1b(?:\[[0-?]*[ -/]*|[\]PX^_][^\x07\x1b]*\x1b?|[ -/]*)|[\ud800-\udbff])$/;

/** Longer than any link. What is longer still is a picture, and goes out as it comes. */
const LONGEST_HELD = 16_384;

/**
 * Output is a stream, and a write may end in the middle of a character or an escape sequence. A frame that
 * was drawn there would break both, so the unfinished end waits for the write that completes it.
 */
export class OutputJoiner {
  #decoder: StringDecoder | undefined;
  #held = '';

  /** Adds a chunk, and returns what is now complete. */
  add(chunk: string | Uint8Array): string {
    const text = this.#held + (typeof chunk === 'string' ? chunk : this.#decode(chunk));
    const unfinished = UNFINISHED.exec(text)?.[0] ?? '';
    this.#held = unfinished.length > LONGEST_HELD ? '' : unfinished;
    return text.slice(0, text.length - this.#held.length);
  }

  /** Gives up waiting, and returns what was held. */
  flush(): string {
    const held = this.#held;
    this.#held = '';
    return held;
  }

  #decode(bytes: Uint8Array): string {
    this.#decoder ??= new StringDecoder();
    return this.#decoder.write(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
  }
}
