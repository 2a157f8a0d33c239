import type { StreamName } from '../types.ts';

/** How many characters wait at most. The oldest are dropped first. */
const BACKLOG_LENGTH = 1_000_000;

/** Text on its way to a stream. */
export interface Printed {
  readonly text: string;
  readonly to: StreamName;
}

/** Printed text that waits until the shell's screen is ours to write on. */
export class Backlog {
  readonly #entries = new Set<Printed>();
  #length = 0;
  #dropped = 0;

  add(text: string, to: StreamName): void {
    this.#entries.add({ text, to });
    this.#length += text.length;
    if (this.#length <= BACKLOG_LENGTH) return;
    // Dropping a tenth at a time keeps the cost of a flood linear.
    for (const oldest of this.#entries) {
      if (this.#length <= BACKLOG_LENGTH * 0.9 || this.#entries.size === 1) return;
      this.#entries.delete(oldest);
      this.#length -= oldest.text.length;
      this.#dropped += 1;
    }
  }

  take(): Printed[] {
    const entries = [...this.#entries];
    if (this.#dropped > 0) {
      const text = `(${this.#dropped} earlier messages were dropped: only the last ${BACKLOG_LENGTH} characters are kept)\n`;
      entries.unshift({ text, to: 'stdout' });
    }
    this.#entries.clear();
    this.#length = 0;
    this.#dropped = 0;
    return entries;
  }
}
