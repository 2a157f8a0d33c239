import { basic, type Color, DEFAULT_COLOR, indexed, rgb } from '../color.ts';
import type { Style } from '../style.ts';
import { ATTRIBUTES, BACKGROUND, FOREGROUND } from './attributes.ts';
import type { Pen } from './pen.ts';

/** Rapid blink and double underline are shown as their plain kinds. */
const SYNONYMS: Readonly<Record<number, number>> = { 6: 5, 21: 4 };

/** Applies the parameters of one `CSI … m`. Unknown and malformed ones are skipped. */
export function applySgr(pen: Pen, parameters: string, enclosing: readonly Style[]): void {
  const fields = parameters.split(';');
  // Chalk reopens an outer style only after a closing code that stands alone.
  const reopened = fields.length === 1 ? enclosing : [];
  for (let index = 0; index < fields.length; index++) {
    const [first = 0, ...rest] = (fields[index] ?? '').split(':').map(Number);
    const code = first === 4 && rest[0] === 0 ? 24 : (SYNONYMS[first] ?? first);
    const attribute = ATTRIBUTES.find(({ on }) => on === code);
    if (code === 0) pen.reset();
    else if (!attribute) applyShortCode(pen, code, reopened);
    else if (attribute.field === 'flags') pen.open(attribute, attribute.flag);
    else {
      if (rest.length === 0) {
        const count = Number(fields[index + 1]) === 2 ? 4 : 2;
        rest.push(...fields.slice(index + 1, index + 1 + count).map(Number));
        index += count;
      }
      const color = extendedColor(rest);
      if (color) pen.open(attribute, color);
    }
  }
}

function applyShortCode(pen: Pen, code: number, enclosing: readonly Style[]): void {
  const hue = code % 10;
  const decade = code - hue;
  const color = basic(decade >= 90 ? hue + 8 : hue);
  if (hue < 8 && (decade === 30 || decade === 90)) pen.open(FOREGROUND, color);
  else if (hue < 8 && (decade === 40 || decade === 100)) pen.open(BACKGROUND, color);
  else pen.close(code, enclosing);
}

/** Reads `5, index`, `2, r, g, b` or `2, colour space, r, g, b`. */
function extendedColor([kind, ...values]: readonly number[]): Color {
  if (values.some((value) => value > 255)) return DEFAULT_COLOR;
  if (kind === 5 && values[0] !== undefined) return indexed(values[0]);
  const [red = 0, green = 0, blue] = values.length > 3 ? values.slice(1) : values;
  return kind === 2 && blue !== undefined ? rgb(red, green, blue) : DEFAULT_COLOR;
}
