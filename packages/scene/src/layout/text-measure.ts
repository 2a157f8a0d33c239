import type { Size, TextBlock } from '../text/text-block.ts';
import type { LayoutBox } from './box.ts';
import { roomInFixedBox } from './fixed-box.ts';

/** One width that Yoga offered, and the size it was told. */
interface Answer {
  readonly offered: number;
  /** Yoga had already fixed the width, and used only the height. */
  isWidthGiven: boolean;
  width: number;
  readonly height: number;
}

const MOST_ANSWERS = 8;

/**
 * Answers Yoga's questions about one text, and remembers them. All that Yoga knows of a text is these
 * answers, so new text that would give the same ones cannot move any box, and Yoga need not run:
 *
 *     Yoga asked         "Count: 9"    "Count: 10"
 *     exactly 80 wide    1 row         1 row        the same: only the text is painted again
 *     at most 80 wide    8 × 1         9 × 1        differs: Yoga runs
 */
export class TextMeasure {
  /** Its Yoga node is new or dirty. */
  awaitsYoga = true;
  readonly #box: LayoutBox;
  readonly #text: TextBlock;
  #answers: Answer[] = [];

  constructor(box: LayoutBox, text: TextBlock) {
    this.#box = box;
    this.#text = text;
  }

  /** Has Yoga ask again. */
  invalidate(): void {
    this.#answers = [];
    this.awaitsYoga = true;
    this.#box.yoga?.markDirty();
  }

  answersHold(): boolean {
    for (const { offered, isWidthGiven, width, height } of this.#answers) {
      const size = this.#text.measure(offered);
      if (size.height !== height || (size.width !== width && !isWidthGiven)) return false;
    }
    return this.#answers.length <= MOST_ANSWERS;
  }

  /** Text that fits its box of fixed width before and after changes no box but its own. Returns whether it did. */
  resizeInFixedBox(before: Size): boolean {
    const box = this.#box;
    const content = this.#text.measured;
    const longest = Math.max(before.width, content.width);
    if (content.height !== before.height || box.width !== before.width) return false;
    if (this.#answers.length > MOST_ANSWERS || !(longest <= roomInFixedBox(box))) return false;
    for (const answer of this.#answers) if (answer.offered < longest) return false;
    for (const answer of this.#answers) answer.width = content.width;
    box.width = content.width;
    this.#text.unchangedRows = 0;
    return true;
  }

  answer(offered: number, isWidthGiven: boolean): Size {
    const size = this.#text.measure(offered);
    const known = this.#answers.find((answer) => Object.is(answer.offered, offered));
    if (known) {
      known.isWidthGiven &&= isWidthGiven;
      // While the width was given, the text was free to change its own.
      known.width = size.width;
    } else if (this.#answers.length <= MOST_ANSWERS) {
      this.#answers.push({ offered, isWidthGiven, width: size.width, height: size.height });
    }
    return size;
  }
}
