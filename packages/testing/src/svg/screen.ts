import { type CellBuffer, HIDDEN, OVERLINE, STRIKETHROUGH, UNDERLINE } from '@inkpaw/cells';
import { drawBlock, drawBraille } from './blocks.ts';
import { drawBoxGlyph } from './box-drawing.ts';
import { CELL_HEIGHT, CELL_WIDTH } from './grid.ts';
import { Lettering } from './lettering.ts';
import { Strokes } from './strokes.ts';
import { cellColors, type Theme } from './theme.ts';

/** How far below the top of a cell each line runs. */
const DECORATIONS = [
  [OVERLINE, 0.5],
  [STRIKETHROUGH, 10.5],
  [UNDERLINE, 18.5],
] as const;

/** The layers that show a buffer's cells, bottom first. Glyphs that must join are shapes, not text. */
export function screenLayers(buffer: CellBuffer, theme: Theme): string[] {
  const [papers, blocks, lines, dots] = [new Strokes(), new Strokes(), new Strokes(), new Strokes()];
  const lettering = new Lettering(theme.foreground);

  const drawCell = (column: number, row: number, text: string): void => {
    const style = buffer.styleAt(column, row);
    const colors = cellColors(style, theme);
    const width = column + 1 < buffer.width && buffer.textAt(column + 1, row) === '' ? 2 : 1;
    const [x, y] = [column * CELL_WIDTH, row * CELL_HEIGHT];
    if (colors.paper !== theme.background)
      papers.rectangle(colors.paper, x, y, width * CELL_WIDTH, CELL_HEIGHT);
    if (style.flags & HIDDEN) return;
    for (const [flag, offset] of DECORATIONS) {
      const color = flag === UNDERLINE ? colors.underline : colors.ink;
      if (style.flags & flag) lines.of(color, 1).line('h', y + offset, x, x + width * CELL_WIDTH);
    }
    if (/^[\u2500-\u259f]$/.test(text)) {
      for (let left = x; left < x + width * CELL_WIDTH; left += CELL_WIDTH) {
        if (text < '\u2580') drawBoxGlyph(lines, text, left, y, colors.ink);
        else drawBlock(blocks, text, left, y, colors);
      }
    } else if (/^[\u2800-\u28ff]$/.test(text)) drawBraille(dots, text, x, y, colors.ink);
    else if (text !== ' ') {
      const afterSpace = column > 0 && buffer.textAt(column - 1, row) === ' ';
      lettering.add(text, { column, row, width, afterSpace }, style, colors.ink);
    }
  };

  for (let row = 0; row < buffer.height; row++) {
    for (let column = 0; column < buffer.width; column++) {
      const text = buffer.textAt(column, row);
      if (text !== '') drawCell(column, row, text);
    }
  }
  // Smoothed edges would leave seams between neighbours once the picture is scaled.
  const crisp = { 'shape-rendering': 'crispEdges' };
  return [
    papers.toMarkup(crisp),
    blocks.toMarkup(crisp),
    lines.toMarkup({ 'stroke-linecap': 'square' }),
    dots.toMarkup({ 'stroke-linecap': 'round' }),
    lettering.toMarkup(),
  ].filter(Boolean);
}
