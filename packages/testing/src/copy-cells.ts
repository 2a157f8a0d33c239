import { type CellBuffer, intersect, type Rect } from '@inkpaw/cells';

/** Copies an area of one buffer into another, `shift` rows further down, as far as both reach. */
export function copyCells(source: CellBuffer, area: Rect, target: CellBuffer, shift: number): void {
  const inSource = intersect(area, { x: 0, y: 0, width: source.width, height: source.height });
  const { x, y, width, height } = intersect(inSource, {
    x: 0,
    y: -shift,
    width: target.width,
    height: target.height,
  });
  if (source.clusters) target.clusters ??= new Array<string>(target.glyphs.length).fill('');
  for (let row = y; row < y + height && width > 0; row++) {
    const from = source.startOf(row) + x;
    const to = target.startOf(row + shift) + x;
    target.makeRoom(row + shift, x, x + width);
    target.glyphs.set(source.glyphs.subarray(from, from + width), to);
    for (let at = 0; at < width; at++) {
      target.styles[to + at] = source.styleAt(x + at, row);
      if (target.clusters) target.clusters[to + at] = source.clusters?.[from + at] ?? '';
    }
  }
}
