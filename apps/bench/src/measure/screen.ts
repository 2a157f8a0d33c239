import { Unicode11Addon } from '@xterm/addon-unicode11';
import xterm, { type IBufferCell, type IBufferLine, type Terminal } from '@xterm/headless';
import { type Label, WINDOW } from '../scenes/content.ts';

/** A label of narrow characters that starts at column `x`. */
export interface Span extends Label {
  x: number;
}

/** The spans of a row, from left to right. The cells between them are blank. */
export type Row = Span[];

const WHITE = 0xffffff;
/** A wrapped line may end this far from the edge: the longest word and the spaces around it. */
const WRAP_SLACK = 10;

/** The terminal that a measured program draws on. */
export class Screen {
  readonly xterm: Terminal = new xterm.Terminal({
    cols: WINDOW.columns,
    rows: WINDOW.rows,
    allowProposedApi: true,
    logLevel: 'off',
  });

  constructor() {
    // xterm's own tables take emoji for narrow.
    this.xterm.loadAddon(new Unicode11Addon());
    this.xterm.unicode.activeVersion = '11';
  }

  /** Parses output at once. xterm's public `write` waits for a timer, which would count as latency. */
  write(data: string): void {
    (this.xterm as unknown as { _core: { writeSync(data: string): void } })._core.writeSync(data);
  }

  line(y: number): IBufferLine {
    const { active } = this.xterm.buffer;
    return active.getLine(active.baseY + y) as IBufferLine;
  }

  text(): string {
    const lines = Array.from({ length: WINDOW.rows }, (_, y) => this.line(y).translateToString().trimEnd());
    return lines.join('\n').trimEnd();
  }
}

function hasColor(cell: IBufferCell, color: string | undefined): boolean {
  // OpenTUI writes uncoloured text as white.
  if (color === undefined && cell.isFgDefault()) return true;
  return cell.isFgRGB() && cell.getFgColor() === (color ? Number.parseInt(color.slice(1), 16) : WHITE);
}

function findRowMismatch(line: IBufferLine, row: Row, cell: IBufferCell): string | undefined {
  const expected = row.reduce((text, span) => text.padEnd(span.x) + span.text, '');
  if (line.translateToString().trimEnd() !== expected) return `should read "${expected}"`;
  for (const { x, text, color } of row) {
    for (let offset = 0; offset < text.length; offset++) {
      line.getCell(x + offset, cell);
      if (text[offset] !== ' ' && !hasColor(cell, color)) {
        return `should show "${text}" in ${color ?? 'the default colour'}`;
      }
    }
  }
  return undefined;
}

/** Compares every character and its colour in the top `height` rows. Those after `rows` must be blank. */
export function findMismatch(screen: Screen, rows: Row[], height: number): string | undefined {
  const cell = screen.xterm.buffer.active.getNullCell();
  // From the bottom, where a frame that is still arriving differs.
  for (let y = height - 1; y >= 0; y--) {
    const mismatch = findRowMismatch(screen.line(y), rows[y] ?? [], cell);
    if (mismatch) return `Row ${y} ${mismatch}.`;
  }
  return undefined;
}

/** Expects a paragraph from row `top` down, in full lines. Libraries differ in just where they break them. */
export function findParagraphMismatch(screen: Screen, paragraph: string, top: number): string | undefined {
  let rest = paragraph;
  for (let y = top; y < WINDOW.rows; y++) {
    const line = screen.line(y);
    const shown = line.translateToString().trim();
    if (!rest.startsWith(shown)) return `Row ${y} should start "${rest.slice(0, WINDOW.columns)}".`;
    rest = rest.slice(shown.length).trimStart();
    const isFull = line.translateToString(false, WINDOW.columns - WRAP_SLACK - 1).trim() !== '';
    if (rest && !isFull) return `Row ${y} should go on with "${rest.slice(0, WINDOW.columns)}".`;
  }
  return rest ? 'The paragraph does not fit the window.' : undefined;
}

/** Expects the letters and digits on the screen to end with those of `ending`, all in the first `width` columns. */
export function findEndingMismatch(screen: Screen, ending: string, width: number): string | undefined {
  const letters = (text: string): string => text.replace(/[^\p{L}\p{N}]/gu, '');
  const rows = Array.from({ length: WINDOW.rows }, (_, y) => screen.line(y).translateToString());
  if (rows.some((row) => letters(row.slice(width)) !== ''))
    return `Nothing should be right of column ${width}.`;
  return letters(rows.join('')).endsWith(letters(ending))
    ? undefined
    : `The text should end "${ending.slice(-80)}".`;
}
