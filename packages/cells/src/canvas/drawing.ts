import { DEFAULT_COLOR, parseColor } from '../color.ts';
import { BOLD, DIM, INVERSE, ITALIC, STRIKETHROUGH, UNDERLINE } from '../style.ts';
import {
  type AmbiguousWidth,
  graphemes,
  NO_LOOK,
  type StyledText,
  stringWidth,
  styledText,
} from '../text/index.ts';
import type {
  CanvasContext,
  CanvasPoint,
  CanvasShapeOptions,
  CanvasStrokeOptions,
  CanvasTextOptions,
} from './context.ts';
import type { Brush, Picture } from './picture.ts';
import {
  dashTest,
  isFinitePoint,
  type Plot,
  pixelRect,
  roundPoint,
  traceInterior,
  tracePath,
  traceRect,
} from './raster.ts';

const SHARE_LEFT_OF_ANCHOR = { left: 0, center: 0.5, right: 1 };

const textFlags = (options: CanvasTextOptions): number =>
  (options.bold ? BOLD : 0) |
  (options.dimColor ? DIM : 0) |
  (options.italic ? ITALIC : 0) |
  (options.underline ? UNDERLINE : 0) |
  (options.strikethrough ? STRIKETHROUGH : 0) |
  (options.inverse ? INVERSE : 0);

/** A polygon's whole-pixel corners with the first repeated at the end; none if one is not finite. */
const closedPath = (points: readonly CanvasPoint[]): CanvasPoint[] =>
  points.every(isFinitePoint) ? [...points, ...points.slice(0, 1)].map(roundPoint) : [];

/** The context that draws into a picture. */
export class Drawing implements CanvasContext {
  readonly width: number;
  readonly height: number;
  readonly cellWidth: number;
  readonly cellHeight: number;
  readonly #picture: Picture;
  readonly #ambiguousWidth: AmbiguousWidth;

  constructor(picture: Picture, ambiguousWidth: AmbiguousWidth) {
    this.width = picture.width;
    this.height = picture.height;
    this.cellWidth = picture.cellWidth;
    this.cellHeight = picture.cellHeight;
    this.#picture = picture;
    this.#ambiguousWidth = ambiguousWidth;
  }

  point(x: number, y: number, options?: CanvasShapeOptions): void {
    this.fillRect(Math.round(x), Math.round(y), 1, 1, options);
  }

  line(x1: number, y1: number, x2: number, y2: number, options?: CanvasStrokeOptions): void {
    const ends = [
      { x: x1, y: y1 },
      { x: x2, y: y2 },
    ];
    if (ends.every(isFinitePoint)) this.polyline(ends, options);
  }

  polyline(points: readonly CanvasPoint[], options: CanvasStrokeOptions = {}): void {
    const brush = this.#brush(options);
    const isOnDash = dashTest(options.dash, options.dashOffset);
    tracePath(points.map(roundPoint), this.#picture, (x, y, distance) => {
      // Gaps belong to the region, or the pointer would flicker on and off along a dashed line.
      if (isOnDash(distance)) this.#picture.plot(x, y, brush);
      else this.#picture.claim(x, y, brush);
    });
  }

  fillRect(x: number, y: number, width: number, height: number, options?: CanvasShapeOptions): void {
    traceRect(pixelRect(x, y, width, height), this.#picture, this.#fill(options));
  }

  strokeRect(x: number, y: number, width: number, height: number, options?: CanvasStrokeOptions): void {
    const area = pixelRect(x, y, width, height);
    if (area.width === 0 || area.height === 0) return;
    const far = { x: area.x + area.width - 1, y: area.y + area.height - 1 };
    // An outline that went there and back would fill its own gaps.
    if (area.width === 1 || area.height === 1) this.polyline([area, far], options);
    else this.strokePolygon([area, { x: far.x, y: area.y }, far, { x: area.x, y: far.y }], options);
  }

  fillPolygon(points: readonly CanvasPoint[], options?: CanvasShapeOptions): void {
    const path = closedPath(points);
    const plot = this.#fill(options);
    traceInterior(path, this.#picture, plot);
    tracePath(path, this.#picture, plot);
  }

  strokePolygon(points: readonly CanvasPoint[], options?: CanvasStrokeOptions): void {
    this.polyline(closedPath(points), options);
  }

  text(x: number, y: number, text: string, options: CanvasTextOptions = {}): void {
    if (!isFinitePoint({ x, y })) return;
    const brush = this.#brush(options);
    const anchor = Math.floor(Math.round(x) / this.cellWidth);
    const top = Math.floor(Math.round(y) / this.cellHeight);
    const share = SHARE_LEFT_OF_ANCHOR[options.align ?? 'left'] ?? 0;
    for (const [index, line] of this.#parse(text).text.split('\n').entries()) {
      if (top + index < 0 || top + index >= this.#picture.rows) continue;
      const left = anchor - Math.ceil((stringWidth(line, this.#ambiguousWidth) - 1) * share);
      this.#writeLine(left, top + index, line, brush, options);
    }
  }

  measureText(text: string): { width: number; height: number } {
    const { width, height } = this.#parse(text);
    return { width: width * this.cellWidth, height: height * this.cellHeight };
  }

  erase(x: number, y: number, width: number, height: number): void {
    traceRect(pixelRect(x, y, width, height), this.#picture, (left, top) => this.#picture.erase(left, top));
  }

  clear(): void {
    this.#picture.clear();
  }

  #parse(text: string): StyledText<undefined> {
    return styledText(String(text), NO_LOOK, undefined, this.#ambiguousWidth);
  }

  #brush({ color, opacity = 1, id }: CanvasShapeOptions = {}): Brush {
    return this.#picture.beginShape(parseColor(color), opacity > 0 ? Math.min(1, opacity) : 0, id);
  }

  #fill(options: CanvasShapeOptions | undefined): Plot {
    const brush = this.#brush(options);
    return (x, y) => this.#picture.plot(x, y, brush);
  }

  #writeLine(left: number, row: number, line: string, brush: Brush, options: CanvasTextOptions): void {
    const picture = this.#picture;
    const { cellWidth, cellHeight } = picture;
    const { color, opacity, shape } = brush;
    const flags = textFlags(options);
    const parsed = parseColor(options.backgroundColor);
    const background = parsed === DEFAULT_COLOR ? undefined : parsed;
    let column = left;
    for (const grapheme of graphemes(line)) {
      const width = stringWidth(grapheme, this.#ambiguousWidth);
      if (column + width > picture.columns) break;
      if (column >= 0 && width > 0 && opacity > 0) {
        picture.write(row, { grapheme, column, width, flags, opacity, color, background, shape });
      }
      column += width;
    }
    const area = {
      x: left * cellWidth,
      y: row * cellHeight,
      width: (column - left) * cellWidth,
      height: cellHeight,
    };
    traceRect(area, picture, (x, y) => picture.claim(x, y, brush));
  }
}
