import type { InputEvent } from '../events.ts';
import { MAX_PASTE_BYTES } from '../limits.ts';
import { ByteBuffer } from './byte-buffer.ts';
import { encodeUtf8 } from './utf8.ts';

const END_MARKER = encodeUtf8('\x1b[201~');

/** Gathers one bracketed paste, from after its start marker. */
export class PasteReader {
  readonly #emit: (event: InputEvent) => void;
  readonly #content = new ByteBuffer();
  /** How much of the end marker the latest bytes spell. */
  #matched = 0;
  #isRefused = false;

  constructor(emit: (event: InputEvent) => void) {
    this.#emit = emit;
  }

  get isComplete(): boolean {
    return this.#matched === END_MARKER.length;
  }

  /** Reads up to the end of the paste or of `bytes`, and returns where it stopped. */
  read(bytes: Uint8Array, start: number): number {
    let end = start;
    let matched = this.#matched;
    while (end < bytes.length && matched < END_MARKER.length) {
      const byte = bytes[end++];
      if (byte === END_MARKER[matched]) matched++;
      else matched = byte === END_MARKER[0] ? 1 : 0;
    }
    this.#matched = matched;
    if (!this.#isRefused) this.#keep(bytes.subarray(start, end));
    return end;
  }

  /** Delivers what has arrived, without the end marker or any beginning of one. */
  finish(): void {
    if (this.#isRefused) return;
    this.#emit({ kind: 'paste', text: this.#content.text(this.#content.length - this.#matched) });
  }

  #keep(bytes: Uint8Array): void {
    if (this.#content.length + bytes.length - this.#matched <= MAX_PASTE_BYTES) {
      this.#content.append(bytes);
      return;
    }
    this.#isRefused = true;
    this.#content.clear();
    this.#emit({
      kind: 'refused',
      message: `A paste was dropped because it is larger than the limit of ${MAX_PASTE_BYTES / 2 ** 20} MiB.`,
    });
  }
}
