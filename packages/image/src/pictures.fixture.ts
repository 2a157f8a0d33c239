import { fileURLToPath } from 'node:url';
import { PNG } from 'pngjs';

/** The files are 32 × 16: red and green over blue and white, or in grey, black beside white. */
export const sample = (name: string) => fileURLToPath(new URL(`./fixtures/${name}`, import.meta.url));

const INKS = {
  r: [255, 0, 0, 255],
  g: [0, 255, 0, 255],
  b: [0, 0, 255, 255],
  w: [255, 255, 255, 255],
  k: [0, 0, 0, 255],
  '.': [0, 0, 0, 0],
};

/** A picture with a letter for each pixel. */
export const sketch = (...rows: string[]) => ({
  width: rows[0].length,
  height: rows.length,
  data: Uint8Array.from([...rows.join('')].flatMap((letter) => INKS[letter])),
});

/** The letter of the ink that is within a JPEG's error of a colour. */
export function letterOf(color: string | undefined): string {
  if (!color) return '.';
  const channels = [...Buffer.from(color.slice(1), 'hex')];
  const isNear = (ink) => channels.every((value, at) => Math.abs(value - ink[at]) < 24);
  return Object.entries(INKS).find(([, ink]) => isNear(ink))?.[0] ?? '?';
}

/** The half blocks at the top left of a screen, with a letter for each. */
export function halfBlocks(app, columns: number, rows: number): string[] {
  return Array.from({ length: rows * 2 }, (_, y) =>
    Array.from({ length: columns }, (_, x) => {
      const { text, color, backgroundColor } = app.cellAt(x, y >> 1);
      return letterOf(text === '█' || text === (y % 2 ? '▄' : '▀') ? color : backgroundColor);
    }).join(''),
  );
}

/** A white PNG. */
export const blankPng = (width: number, height: number) =>
  PNG.sync.write(Object.assign(new PNG({ width, height }), { data: Buffer.alloc(width * height * 4, 255) }), {
    filterType: 0,
  });
