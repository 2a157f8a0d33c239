// A translucent box is painted as an opaque one, and then each cell that it changed is mixed with what the
// cell held before. That fades the box as a whole, as CSS does, and needs nothing more for one inside another.
// A backdrop fades what has been painted so far. Both work on the damaged rows alone.
import {
  type CellBuffer,
  CLUSTER,
  OMITTED,
  PLAIN,
  type Rect,
  restyle,
  SPACE,
  type Style,
  sameStyle,
  TAIL,
  WIDE,
} from '@inkpaw/cells';
import type { HostProps } from '../tree/props.ts';
import type { Blender } from './blender.ts';

/** How far `backdrop={true}` fades what is under a layer. */
const USUAL_BACKDROP = 0.5;
/** A cell that starts with this shows a piece of a picture, and its text colour is the picture's id. */
const PICTURE_PLACEHOLDER = '\u{10eeee}';

const share = (value: unknown, fallback: number): number =>
  typeof value === 'number' && !Number.isNaN(value) ? Math.min(1, Math.max(0, value)) : fallback;

export const opacityOf = ({ opacity }: HostProps): number => share(opacity, 1);
export const backdropOf = ({ backdrop }: HostProps): number =>
  share(backdrop, backdrop === true ? USUAL_BACKDROP : 0);

/** The used part of a row, as it was. */
interface SavedRow {
  readonly glyphs: Uint32Array;
  readonly styles: readonly Style[];
  readonly clusters: readonly string[] | undefined;
}

function saveRow(buffer: CellBuffer, y: number): SavedRow {
  const start = buffer.startOf(y);
  const end = start + (buffer.rowEnds[y] ?? 0);
  return {
    glyphs: buffer.glyphs.slice(start, end),
    styles: buffer.styles.slice(start, end),
    clusters: buffer.clusters?.slice(start, end),
  };
}

function savedText({ glyphs, clusters }: SavedRow, x: number): string {
  const glyph = (glyphs[x] ?? SPACE) & ~WIDE;
  return glyph === TAIL ? '' : glyph === CLUSTER ? (clusters?.[x] ?? '') : String.fromCodePoint(glyph);
}

/** How a character looks through a space. One that cannot be faded shows only through what is at least half clear. */
function styleThrough(
  text: string,
  below: Style,
  top: Style,
  opacity: number,
  blender: Blender,
): Style | undefined {
  const isPicture = text.startsWith(PICTURE_PLACEHOLDER);
  const blended = isPicture ? undefined : blender.blend(below, top, opacity, 'below');
  if (blended || opacity > 0.5) return blended;
  return isPicture ? below : blender.dim(restyle(below, { bg: top.bg || below.bg }));
}

function blendRow(buffer: CellBuffer, y: number, saved: SavedRow, opacity: number, blender: Blender): void {
  const start = buffer.startOf(y);
  for (let x = 0; x < (buffer.rowEnds[y] ?? 0); x++) {
    const [top, below] = [buffer.styleAt(x, y), saved.styles[x] ?? PLAIN];
    const [text, textBelow] = [buffer.textAt(x, y), savedText(saved, x)];
    if (text === '' || top === OMITTED || (text === textBelow && sameStyle(top, below))) continue;
    if (text.startsWith(PICTURE_PLACEHOLDER)) continue;
    const widthBelow = (saved.glyphs[x] ?? 0) & WIDE ? 2 : 1;
    const isUncovered =
      text === ' ' && textBelow.trim() !== '' && buffer.glyphs[start + x + widthBelow - 1] === SPACE;
    const through = isUncovered && styleThrough(textBelow, below, top, opacity, blender);
    if (through) {
      buffer.put(x, y, textBelow, widthBelow, through);
      continue;
    }
    const style =
      blender.blend(below, top, opacity, text === textBelow && text !== ' ' ? 'both' : 'top') ??
      blender.dim(top);
    buffer.setStyle(x, y, style);
    if ((buffer.glyphs[start + x] ?? 0) & WIDE) buffer.setStyle(x + 1, y, style);
  }
}

function restoreRow(buffer: CellBuffer, y: number, saved: SavedRow): void {
  for (let x = 0; x < (buffer.rowEnds[y] ?? 0); x++) {
    const text = savedText(saved, x);
    if (text) buffer.put(x, y, text, (saved.glyphs[x] ?? 0) & WIDE ? 2 : 1, saved.styles[x] ?? PLAIN);
  }
}

/** Calls `paint`, and leaves what it paints on the rows of `area` at an opacity. */
export function paintTranslucent(
  buffer: CellBuffer,
  area: Rect,
  opacity: number,
  blender: Blender,
  paint: () => void,
): void {
  const saved = Array.from({ length: area.height }, (_, row) => saveRow(buffer, area.y + row));
  paint();
  for (const [row, before] of saved.entries()) {
    if (opacity === 0) restoreRow(buffer, area.y + row, before);
    else blendRow(buffer, area.y + row, before, opacity, blender);
  }
}

/** Fades the rows of `area` toward the terminal's background. */
export function paintBackdrop(buffer: CellBuffer, area: Rect, strength: number, blender: Blender): void {
  const { glyphs, styles } = buffer;
  const faded = new Map<Style, Style>();
  for (let y = area.y; y < area.y + area.height; y++) {
    for (let x = 0, cell = buffer.startOf(y); x < (buffer.rowEnds[y] ?? 0); x++, cell++) {
      const style = styles[cell] ?? PLAIN;
      // Blank cells stay blank, and cost no bytes. One between words is cheaper in the style of its neighbours.
      const isBlank = style === PLAIN && glyphs[cell] === SPACE && (x === 0 || glyphs[cell - 1] === SPACE);
      if (isBlank || style === OMITTED) continue;
      if (glyphs[cell] === CLUSTER && buffer.textAt(x, y).startsWith(PICTURE_PLACEHOLDER)) continue;
      const result = faded.get(style) ?? blender.blend(style, PLAIN, strength, 'below') ?? blender.dim(style);
      faded.set(style, result);
      buffer.setStyle(x, y, result);
    }
  }
}
