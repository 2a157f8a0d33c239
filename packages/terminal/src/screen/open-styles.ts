import { lineToAnsi, NO_LOOK, styledText } from '@inkpaw/cells';
import { stylesIn } from './printed-text.ts';

/** Stands for the text that has yet to be printed. No link holds it, as it is a noncharacter. */
const PLACEHOLDER = '\ufdd0';

/** The colours, attributes and link that printed text has left on. They must skip the frame, and go on after it. */
export class OpenStyles {
  /** The sequences that turn them on again, and off. Both are empty when none is open. */
  opening = '';
  closing = '';

  add(output: string): void {
    const styles = output.includes('\x1b') ? stylesIn(output) : '';
    if (styles === '') return;
    const text = styledText(this.opening + styles + PLACEHOLDER, NO_LOOK, undefined, 1);
    const line = { start: 0, end: text.text.length, width: text.width, elided: undefined };
    [this.opening = '', this.closing = ''] = lineToAnsi(text, line).split(PLACEHOLDER);
  }
}
