import { CELL_HEIGHT, CELL_WIDTH } from './grid.ts';
import type { Strokes } from './strokes.ts';

const [NONE, HEAVY, DOUBLE] = [0, 2, 3];

/** Each glyph with its arms up, right, down and left: 0 is none, 1 light, 2 heavy and 3 double. */
const TABLE = `
  ─0101 ━0202 │1010 ┃2020 ┄0101 ┅0202 ┆1010 ┇2020 ┈0101 ┉0202 ┊1010 ┋2020 ┌0110 ┍0210 ┎0120 ┏0220
  ┐0011 ┑0012 ┒0021 ┓0022 └1100 ┕1200 ┖2100 ┗2200 ┘1001 ┙1002 ┚2001 ┛2002 ├1110 ┝1210 ┞2110 ┟1120
  ┠2120 ┡2210 ┢1220 ┣2220 ┤1011 ┥1012 ┦2011 ┧1021 ┨2021 ┩2012 ┪1022 ┫2022 ┬0111 ┭0112 ┮0211 ┯0212
  ┰0121 ┱0122 ┲0221 ┳0222 ┴1101 ┵1102 ┶1201 ┷1202 ┸2101 ┹2102 ┺2201 ┻2202 ┼1111 ┽1112 ┾1211 ┿1212
  ╀2111 ╁1121 ╂2121 ╃2112 ╄2211 ╅1122 ╆1221 ╇2212 ╈1222 ╉2122 ╊2221 ╋2222 ╌0101 ╍0202 ╎1010 ╏2020
  ═0303 ║3030 ╒0310 ╓0130 ╔0330 ╕0013 ╖0031 ╗0033 ╘1300 ╙3100 ╚3300 ╛1003 ╜3001 ╝3003 ╞1310 ╟3130
  ╠3330 ╡1013 ╢3031 ╣3033 ╤0313 ╥0131 ╦0333 ╧1303 ╨3101 ╩3303 ╪1313 ╫3131 ╬3333 ╭0110 ╮0011 ╯1001
  ╰1100 ╱0000 ╲0000 ╳0000 ╴0001 ╵1000 ╶0100 ╷0010 ╸0002 ╹2000 ╺0200 ╻0020 ╼0201 ╽1020 ╾0102 ╿2010`;

const DASHED_BY_COUNT = ['', '', '╌╍╎╏', '┄┅┆┇', '┈┉┊┋'];
/** The middle of a pixel, so that thin lines are sharp. */
const CENTER_X = CELL_WIDTH / 2 + 0.5;
const CENTER_Y = CELL_HEIGHT / 2 + 0.5;
/** How far each line of a double arm lies from the centre. */
const SPREAD = 2;
const RADIUS = 4.5;

function armsOf(glyph: string): number[] {
  const start = TABLE.indexOf(glyph) + 1;
  return [...TABLE.slice(start, start + 4)].map(Number);
}

const thicknessOf = (arm: number): number => (arm === HEAVY ? 3 : 1);

/** Draws a glyph from U+2500 to U+257F in the cell whose top left is at `x`, `y`. */
export function drawBoxGlyph(lines: Strokes, glyph: string, x: number, y: number, color: number): void {
  const arms = armsOf(glyph);
  const dashes = DASHED_BY_COUNT.findIndex((glyphs) => glyphs.includes(glyph));
  if (dashes > 0) drawDashes(lines, arms, dashes, x, y, color);
  else if ('╭╮╯╰'.includes(glyph)) lines.of(color, 1).curve(roundCorner(arms, x, y));
  else if ('╱╲╳'.includes(glyph)) {
    if (glyph !== '╲') lines.of(color, 1).curve(`M${x + CELL_WIDTH} ${y}l${-CELL_WIDTH} ${CELL_HEIGHT}`);
    if (glyph !== '╱') lines.of(color, 1).curve(`M${x} ${y}l${CELL_WIDTH} ${CELL_HEIGHT}`);
  } else for (let side = 0; side < 4; side++) drawArm(lines, arms, side, x, y, color);
}

function drawArm(lines: Strokes, arms: number[], side: number, x: number, y: number, color: number): void {
  const [up = NONE, right = NONE, down = NONE, left = NONE] = arms;
  const arm = arms[side] ?? NONE;
  if (arm === NONE) return;
  const isVertical = side % 2 === 0;
  const outwards = side === 1 || side === 2 ? 1 : -1;
  const [start, size, center] = isVertical ? [y, CELL_HEIGHT, CENTER_Y] : [x, CELL_WIDTH, CENTER_X];
  const [before, after] = isVertical ? [left, right] : [up, down];
  const draw = (offset: number, inset: number): void =>
    lines
      .of(color, thicknessOf(arm))
      .line(
        isVertical ? 'v' : 'h',
        (isVertical ? x + CENTER_X : y + CENTER_Y) + offset,
        start + center + inset * outwards,
        outwards > 0 ? start + size : start,
      );
  // A line stops at the near line of a double neighbour, or reaches the far one to make a corner.
  const goesOn = arms[(side + 2) % 4] !== NONE;
  const cornerInset = !goesOn && (before === DOUBLE || after === DOUBLE) ? -SPREAD : 0;
  if (arm === DOUBLE) {
    draw(-SPREAD, before === DOUBLE ? SPREAD : cornerInset);
    draw(SPREAD, after === DOUBLE ? SPREAD : cornerInset);
  } else draw(0, !goesOn && before === DOUBLE && after === DOUBLE ? SPREAD : cornerInset);
}

function drawDashes(
  lines: Strokes,
  arms: number[],
  count: number,
  x: number,
  y: number,
  color: number,
): void {
  const thickness = thicknessOf(Math.max(...arms));
  const isVertical = arms[0] !== NONE;
  const period = (isVertical ? CELL_HEIGHT : CELL_WIDTH) / count;
  for (let dash = 0; dash < count; dash++) {
    // Square caps lengthen a line by its thickness, so a heavy dash is made of thin lines side by side.
    for (let offset = (1 - thickness) / 2; offset < thickness / 2; offset++) {
      const from = (isVertical ? y : x) + Math.round(dash * period * 2) / 2 + 1;
      const lane = (isVertical ? x + CENTER_X : y + CENTER_Y) + offset;
      lines.of(color, 1).line(isVertical ? 'v' : 'h', lane, from, from + Math.floor(period * 1.2) / 2 - 1);
    }
  }
}

function roundCorner([up, right]: number[], x: number, y: number): string {
  const [centerX, centerY] = [x + CENTER_X, y + CENTER_Y];
  const [dx, dy] = [right ? RADIUS : -RADIUS, up ? RADIUS : -RADIUS];
  const arc = `a${RADIUS} ${RADIUS} 0 0 ${dx === dy ? 0 : 1} ${dx} ${dy}`;
  return `M${centerX} ${up ? y : y + CELL_HEIGHT}V${centerY - dy}${arc}H${right ? x + CELL_WIDTH : x}`;
}
