import { type CellBuffer, contains, graphemes, type Point, stringWidth } from '@inkpaw/cells';
import { CELL_HEIGHT, CELL_WIDTH } from './grid.ts';
import { element, escapeXml, hex } from './markup.ts';
import { screenLayers } from './screen.ts';
import { mix, THEMES, type Theme } from './theme.ts';

/** How a screenshot looks. */
export interface SvgOptions {
  /** Puts the screen in a window with this title. */
  readonly title?: string | undefined;
  /** The terminal's colours. The default is `'dark'`. */
  readonly theme?: 'dark' | 'light' | undefined;
  /** The cell in which to show a cursor. */
  readonly cursor?: Point | undefined;
}

const PADDING = 16;
const TITLE_BAR = 32;
const BUTTON_COLORS = ['#f2655c', '#f3bd45', '#4fc25a'];
/** The room that the buttons take, which the title keeps free on both sides. */
const BUTTONS_WIDTH = 80;
const TITLE_SIZE = 13;
const FONTS = "ui-monospace,Menlo,'Cascadia Mono','DejaVu Sans Mono','Liberation Mono',Consolas,monospace";

/** A picture of a screen. It has no ids, classes or style sheet, so several can be inlined in one page. */
export function bufferToSvg(buffer: CellBuffer, options: SvgOptions = {}): string {
  const { title, cursor } = options;
  const theme = THEMES.get(options.theme ?? 'dark');
  if (!theme) throw new TypeError(`A screenshot's theme is 'dark' or 'light', not '${options.theme}'.`);
  const top = PADDING + (title ? TITLE_BAR : 0);
  const width = Math.max(title ? BUTTONS_WIDTH : 0, buffer.width * CELL_WIDTH + 2 * PADDING);
  const height = top + buffer.height * CELL_HEIGHT + PADDING;

  const layers = screenLayers(buffer, theme);
  if (cursor && contains({ x: 0, y: 0, width: buffer.width, height: buffer.height }, cursor.x, cursor.y)) {
    const cell = {
      x: cursor.x * CELL_WIDTH,
      y: cursor.y * CELL_HEIGHT,
      width: CELL_WIDTH,
      height: CELL_HEIGHT,
    };
    layers.push(element('rect', { ...cell, fill: hex(theme.foreground), opacity: 0.5 }));
  }
  const edge = hex(mix(theme.foreground, theme.background, 0.2));
  const outline = { x: 0.5, y: 0.5, width: width - 1, height: height - 1, rx: 9 };
  const parts = [
    ...(title ? [element('title', {}, escapeXml(title))] : []),
    element('rect', { ...outline, fill: hex(theme.background), stroke: edge }),
    ...(title ? titleBar(title, width, theme) : []),
    element('g', { transform: `translate(${PADDING} ${top})` }, `\n${layers.join('\n')}\n`),
  ];
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    'font-family': FONTS,
    'font-size': 16.5,
    'text-anchor': 'middle',
    style: 'font-variant-ligatures:none',
  };
  return `${element('svg', root, `\n${parts.join('\n')}\n`)}\n`;
}

function titleBar(title: string, width: number, theme: Theme): string[] {
  const room = Math.floor((width - 2 * BUTTONS_WIDTH) / (TITLE_SIZE * 0.6));
  const label = {
    x: width / 2,
    y: 26,
    'font-size': TITLE_SIZE,
    fill: hex(mix(theme.foreground, theme.background, 0.65)),
  };
  return [
    ...BUTTON_COLORS.map((fill, index) => element('circle', { cx: 22 + index * 20, cy: 22, r: 6, fill })),
    element('text', label, escapeXml(shortened(title, room))),
  ];
}

function shortened(text: string, columns: number): string {
  if (stringWidth(text) <= columns) return text;
  let kept = '';
  let used = 1;
  for (const grapheme of graphemes(text)) {
    used += stringWidth(grapheme);
    if (used > columns) break;
    kept += grapheme;
  }
  return kept && `${kept}…`;
}
