import {
  columnAt,
  type Line,
  lineToAnsi,
  NO_LOOK,
  offsetAt,
  ownerAt,
  type Rect,
  type StyledText,
  settledLines,
  styledText,
  type WrapMode,
  withOverhang,
  wrap,
} from '@inkpaw/cells';
import type { Element } from '../tree/element.ts';
import type { StageOptions } from '../tree/options.ts';
import { backgroundAround } from './look.ts';
import { buildText } from './text-content.ts';

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** Offsets into a block's text. */
export interface TextRange {
  readonly start: number;
  readonly end: number;
}

const NO_LINES: readonly Line[] = [];
const EMPTY = styledText<Element | undefined>('', NO_LOOK, undefined, 1) as StyledText<Element>;

function widest(lines: readonly Line[]): number {
  let most = 0;
  for (const line of lines) most = Math.max(most, line.width);
  return most;
}

/** The parsed, measured and wrapped text of an outermost `Text`, kept until it or its width changes. */
export class TextBlock {
  readonly element: Element;
  content = EMPTY;
  /** The same text at the widths by which it is wrapped, which leave room for letters that terminals draw wider. */
  measured = EMPTY;
  lines = NO_LINES;
  /** What an outermost `Transform` made of each line. */
  transformed: readonly StyledText<Element>[] | undefined = undefined;
  shownWidth = 0;
  /** How many of the first rows the last change left as they were. */
  unchangedRows = 0;
  readonly #options: StageOptions;
  #background: string | undefined;
  #mode: WrapMode = 'wrap';
  #fittedWidth = -1;
  #wrappedAt = -1;
  #wrapped = NO_LINES;
  /** The first lines at one width, kept from before the text grew. */
  #kept = NO_LINES;
  #keptAt = -1;

  constructor(element: Element, options: StageOptions) {
    this.element = element;
    this.#options = options;
    this.#background = backgroundAround(element);
  }

  /** Parses the text again. Returns whether it may now measure differently, as a new colour cannot make it. */
  refresh(): boolean {
    const before = this.content;
    const mode = this.#mode;
    const wasShownAsWrapped = this.lines === this.#wrapped && !this.transformed;
    this.#rebuild();
    this.unchangedRows = wasShownAsWrapped && !this.element.props.transform ? this.#kept.length : 0;
    return this.content.text !== before.text || this.#mode !== mode;
  }

  /** Restyles the text when a box around it has changed colour, which the painter is first to see. */
  inherit(background: string | undefined): void {
    if (background === this.#background) return;
    this.#background = background;
    const width = this.#fittedWidth;
    this.#rebuild();
    this.fit(width);
  }

  /** Wraps the text to the width of its box. */
  fit(width: number): void {
    if (width === this.#fittedWidth) return;
    this.#fittedWidth = width;
    this.lines = this.content.height === 0 ? NO_LINES : this.#wrap(width);
    const { transform } = this.element.props;
    this.transformed =
      transform &&
      this.lines.map((line, index) => {
        const output = String(transform(lineToAnsi(this.content, line), index));
        return {
          ...styledText(output, NO_LOOK, this.element, this.#options.ambiguousWidth),
          isFinished: true,
        };
      });
    this.shownWidth = this.transformed
      ? this.transformed.reduce((most, text) => Math.max(most, text.width), 0)
      : widest(this.lines);
  }

  /** The offset nearest to a cell, counted from the element's top left. */
  offsetNear(x: number, y: number): number {
    const line = this.lines[y];
    if (line) return offsetAt(this.content, line, x);
    return y < 0 ? 0 : this.content.text.length;
  }

  /** The innermost `Text` whose character is in a cell. */
  elementAt(x: number, y: number): Element {
    const line = this.lines[y];
    if (!line || x < 0 || x >= line.width) return this.element;
    return ownerAt(this.content, offsetAt(this.content, line, x)) ?? this.element;
  }

  /** The box around the characters of a nested `Text`. */
  boundsOf(inner: Element): Rect {
    const { runs } = this.content;
    const first = runs.findIndex((run) => inner.contains(run.owner));
    const start = runs[first - 1]?.end ?? 0;
    const end = runs.findLast((run) => inner.contains(run.owner))?.end ?? 0;
    const isCovered = (line: Line): boolean => line.start < end && line.end > start;
    const lines = this.lines.filter(isCovered);
    if (lines.length === 0) return { x: 0, y: 0, width: 0, height: 0 };
    const x = lines.reduce((least, line) => Math.min(least, columnAt(this.content, line, start)), Infinity);
    const right = lines.reduce((most, line) => Math.max(most, columnAt(this.content, line, end)), 0);
    const y = this.lines.findIndex(isCovered);
    return { x, y, width: right - x, height: this.lines.findLastIndex(isCovered) + 1 - y };
  }

  #rebuild(): void {
    const before = this.content;
    const mode = this.element.props.wrap ?? 'wrap';
    this.content = buildText(this.element, this.#background, before, this.#options);
    const isMeasuredAsInk = mode.startsWith('truncate') || (this.#options.isString && mode !== 'prose');
    this.measured = isMeasuredAsInk ? this.content : withOverhang(this.content);
    const canGoOn = this.#wrapped.length > 1 && this.#wrappedAt >= 0 && mode === this.#mode;
    this.#kept = canGoOn ? settledLines(before, this.#wrapped, this.content) : NO_LINES;
    this.#keptAt = this.#wrappedAt;
    this.#mode = mode;
    this.#fittedWidth = this.#wrappedAt = -1;
  }

  #wrap(columns: number): readonly Line[] {
    if (columns !== this.#wrappedAt) {
      this.#wrapped = wrap(
        this.measured,
        columns,
        this.#mode,
        columns === this.#keptAt ? this.#kept : undefined,
      );
      this.#wrappedAt = columns;
    }
    return this.#wrapped;
  }

  /** The size that the text takes when it is offered this many columns. */
  measure(offered: number): Size {
    const content = this.measured;
    if (!(content.width > offered)) return content;
    if (this.#mode.startsWith('truncate')) {
      // As in Ink, truncated text takes all that it is offered, even a fraction of a cell.
      return { width: offered, height: offered === 0 && content.height === 1 ? 0 : content.height };
    }
    const lines = this.#wrap(offered);
    return { width: widest(lines), height: lines.length };
  }
}
