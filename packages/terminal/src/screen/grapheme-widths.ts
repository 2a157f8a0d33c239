import type { MeasuredWidths } from '@inkpaw/cells';
import type { ScreenParts } from './screen.ts';

/** More clusters than any script uses, and few enough questions at once to leave room for others. */
const MOST_GRAPHEMES = 4096;
const MOST_OPEN = 128;

/** Learns how wide this terminal draws a grapheme, by printing it and asking where the cursor is. */
export class GraphemeWidths implements MeasuredWidths {
  version = 0;
  readonly #parts: Pick<ScreenParts, 'questions' | 'window'>;
  readonly #onLearnt: () => void;
  /** A width is undefined from the question until its answer, and for good if none comes. */
  readonly #widths = new Map<string, number | undefined>();
  #open = 0;

  constructor(parts: Pick<ScreenParts, 'questions' | 'window'>, onLearnt: () => void) {
    this.#parts = parts;
    this.#onLearnt = onLearnt;
  }

  widthOf(grapheme: string): number | undefined {
    return this.#widths.get(grapheme);
  }

  probe(grapheme: string): string {
    const { questions, window } = this.#parts;
    const widths = this.#widths;
    if (widths.has(grapheme) || widths.size >= MOST_GRAPHEMES || this.#open >= MOST_OPEN) return '';
    // The cursor stops at the last column.
    if (grapheme.length * 2 >= window.columns) return '';
    const question = questions.cursor((at) => {
      this.#open -= 1;
      if (!at) return;
      widths.set(grapheme, Math.max(0, at.x));
      if (this.#open > 0) return;
      this.version += 1;
      this.#onLearnt();
    });
    if (!question) return '';
    this.#open += 1;
    widths.set(grapheme, undefined);
    return `${grapheme}${question}\r`;
  }
}
