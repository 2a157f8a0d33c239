/**
 * How many pixels a cell holds: one (`'cell'`), two stacked, each with its own colour
 * (`'half-block'`), or 2×4 dots that share the colour of the last one drawn (`'braille'`).
 */
export type CanvasResolution = 'cell' | 'half-block' | 'braille';

/** A position in pixels from the top left of a canvas. */
export interface CanvasPoint {
  readonly x: number;
  readonly y: number;
}

/** How a shape is drawn on a canvas. */
export interface CanvasShapeOptions {
  /** Any colour that `<Text>` takes. The default is the terminal's text colour. */
  readonly color?: string | undefined;
  /**
   * From 0 to 1, the default. Blending is gamma-correct, and goes toward the terminal's own background.
   * Where that is unknown, the shape is dim instead. Named colours blend as xterm's.
   */
  readonly opacity?: number | undefined;
  /**
   * Reported as `regionId` by mouse events on the cells that the shape touches, even at opacity 0.
   * The last shape drawn with an id wins; shapes without one let the pointer through.
   */
  readonly id?: string | undefined;
}

/** How a line or an outline is drawn on a canvas. */
export interface CanvasStrokeOptions extends CanvasShapeOptions {
  /** Lengths in pixels of dashes and gaps in turn, such as `[2, 1]`. The default is a solid line. */
  readonly dash?: readonly number[] | undefined;
  /** How many pixels into the dash pattern the line starts. Animate it to make the dashes march. */
  readonly dashOffset?: number | undefined;
}

/** How text is drawn on a canvas. */
export interface CanvasTextOptions extends CanvasShapeOptions {
  /** The default is the colour already drawn under the text. */
  readonly backgroundColor?: string | undefined;
  /** Which part of each line lies at `x`. The default is `'left'`. */
  readonly align?: 'left' | 'center' | 'right' | undefined;
  readonly bold?: boolean | undefined;
  readonly dimColor?: boolean | undefined;
  readonly italic?: boolean | undefined;
  readonly underline?: boolean | undefined;
  readonly strikethrough?: boolean | undefined;
  readonly inverse?: boolean | undefined;
}

/**
 * What a `<Canvas>` draws with. Positions and sizes are in pixels of its resolution, from the top left,
 * and are rounded to the nearest pixel. Later shapes cover earlier ones, and whatever lies outside the
 * canvas is cut off. A shape with a NaN or infinite coordinate is not drawn.
 */
export interface CanvasContext {
  /** The width of the canvas in pixels. */
  readonly width: number;
  /** The height of the canvas in pixels. */
  readonly height: number;
  /** Pixels across one cell. Multiply a mouse event's `localX` by it to get a pixel. */
  readonly cellWidth: number;
  /** Pixels down one cell. Multiply a mouse event's `localY` by it to get a pixel. */
  readonly cellHeight: number;

  /** Draws one pixel. */
  point(x: number, y: number, options?: CanvasShapeOptions): void;
  /** Draws a line that includes both ends. */
  line(x1: number, y1: number, x2: number, y2: number, options?: CanvasStrokeOptions): void;
  /** Joins points with lines. A point that is NaN or infinite leaves a gap, as missing data in a chart. */
  polyline(points: readonly CanvasPoint[], options?: CanvasStrokeOptions): void;
  /** Fills a rectangle. A negative size extends to the left or upwards. */
  fillRect(x: number, y: number, width: number, height: number, options?: CanvasShapeOptions): void;
  /** Draws the outermost pixels of the rectangle that `fillRect` would fill. */
  strokeRect(x: number, y: number, width: number, height: number, options?: CanvasStrokeOptions): void;
  /** Fills a polygon, its outline included. One that crosses itself follows the non-zero rule. */
  fillPolygon(points: readonly CanvasPoint[], options?: CanvasShapeOptions): void;
  /** Draws the outline of a polygon. */
  strokePolygon(points: readonly CanvasPoint[], options?: CanvasStrokeOptions): void;
  /** Writes text in whole cells, from the one that holds the pixel. `\n` starts a row; escapes are dropped. */
  text(x: number, y: number, text: string, options?: CanvasTextOptions): void;
  /** The size in pixels that `text` would cover. */
  measureText(text: string): { width: number; height: number };
  /** Makes a rectangle transparent again, and removes the text and ids in it. */
  erase(x: number, y: number, width: number, height: number): void;
  /** Erases everything. */
  clear(): void;
}
