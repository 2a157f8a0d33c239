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
  wrap,
} from '@inkpaw/cells';
import { MeasureMode } from 'yoga-layout';
import { roomInFixedCell } from '../layout/fixed-cell.ts';
import type { Element } from '../tree/element.ts';
import { backgroundAround } from './look.ts';
import { buildText } from './text-content.ts';

interface Size {
  readonly width: number;
  readonly height: number;
}

/** One width that Yoga offered, and the size it was told. */
interface Answer {
  readonly offered: number;
  /** Yoga had already settled the width, and used only the height. */
  isWidthGiven: boolean;
  width: number;
  readonly height: number;
}

/** Offsets into a block's text. */
export interface TextRange {
  readonly start: number;
  readonly end: number;
}

const MOST_ANSWERS = 8;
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
  lines = NO_LINES;
  /** What an outermost `Transform` made of each line. */
  transformed: readonly StyledText<Element>[] | undefined = undefined;
  shownWidth = 0;
  selected: TextRange | undefined = undefined;
  isOutdated = true;
  /** How many of the first rows the last change left as they were. */
  unchangedRows = 0;
  /** Its Yoga node is new or dirty. */
  awaitsYoga = true;
  #background: string | undefined;
  #mode: WrapMode = 'wrap';
  #fittedWidth = -1;
  #wrappedAt = -1;
  #wrapped = NO_LINES;
  /** The first lines at one width, kept from before the text grew. */
  #settled = NO_LINES;
  #settledAt = -1;
  #answers: Answer[] = [];

  constructor(element: Element) {
    this.element = element;
    this.#background = backgroundAround(element);
    element.yogaNode?.setMeasureFunc((offered, mode) => this.#answer(offered, mode === MeasureMode.Exactly));
  }

  /** Parses the text again. Layout runs only if Yoga would now get a different answer to a past question. */
  refresh(): void {
    this.isOutdated = false;
    const before = this.content;
    const mode = this.#mode;
    const wasShownAsWrapped = this.lines === this.#wrapped && !this.transformed;
    this.#rebuild();
    this.unchangedRows = wasShownAsWrapped && !this.element.props.transform ? this.#settled.length : 0;
    if (this.content.text === before.text && this.#mode === mode) return;
    this.remeasureAsInkWould();
    if (!this.awaitsYoga && !this.#answersHold() && !this.#resizeInCell(before)) this.askYogaAgain();
  }

  askYogaAgain(): void {
    this.#answers = [];
    this.awaitsYoga = true;
    this.element.yogaNode?.markDirty();
  }

  /**
   * Yoga reuses a measure for nearly equal widths, so a row that lacks room can settle a cell apart
   * depending on when it was last measured. Strings are kept in snapshots: they measure when Ink does.
   */
  remeasureAsInkWould(): void {
    const { scene } = this.element;
    if (!scene.options.keepsOverflow) return;
    this.askYogaAgain();
    scene.needsLayout = true;
  }

  /** Restyles the text when a box around it has changed colour, which the painter is first to see. */
  inherit(background: string | undefined): void {
    if (background === this.#background) return;
    this.#background = background;
    this.#rebuild();
    this.fit();
  }

  /** Wraps the text to its element's width. */
  fit(): void {
    const { width, props, scene } = this.element;
    if (width === this.#fittedWidth) return;
    this.#fittedWidth = width;
    this.lines = this.content.height === 0 ? NO_LINES : this.#wrap(width);
    const { transform } = props;
    this.transformed =
      transform &&
      this.lines.map((line, index) => {
        const output = String(transform(lineToAnsi(this.content, line), index));
        return {
          ...styledText(output, NO_LOOK, this.element, scene.options.ambiguousWidth),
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

  #answer(offered: number, isWidthGiven: boolean): Size {
    const size = this.#measure(offered);
    const known = this.#answers.find((answer) => Object.is(answer.offered, offered));
    if (known) {
      known.isWidthGiven &&= isWidthGiven;
      // While the width was given, the text was free to change its own.
      known.width = size.width;
    } else if (this.#answers.length <= MOST_ANSWERS) {
      this.#answers.push({ offered, isWidthGiven, width: size.width, height: size.height });
    }
    return size;
  }

  #answersHold(): boolean {
    for (const { offered, isWidthGiven, width, height } of this.#answers) {
      const size = this.#measure(offered);
      if (size.height !== height || (size.width !== width && !isWidthGiven)) return false;
    }
    return this.#answers.length <= MOST_ANSWERS;
  }

  /** Text that fits its fixed cell before and after changes no box but its own. */
  #resizeInCell(before: Size): boolean {
    const { element, content } = this;
    const longest = Math.max(before.width, content.width);
    if (content.height !== before.height || element.width !== before.width) return false;
    if (this.#answers.length > MOST_ANSWERS || !(longest <= roomInFixedCell(element))) return false;
    for (const answer of this.#answers) if (answer.offered < longest) return false;
    for (const answer of this.#answers) answer.width = content.width;
    element.width = content.width;
    this.unchangedRows = 0;
    element.scene.laggingTexts.add(this);
    return true;
  }

  #rebuild(): void {
    const before = this.content;
    const mode = this.element.props.wrap ?? 'wrap';
    this.content = buildText(this.element, this.#background, before);
    const canGoOn = this.#wrapped.length > 1 && this.#wrappedAt >= 0 && mode === this.#mode;
    this.#settled = canGoOn ? settledLines(before, this.#wrapped, this.content) : NO_LINES;
    this.#settledAt = this.#wrappedAt;
    this.#mode = mode;
    this.#fittedWidth = this.#wrappedAt = -1;
  }

  #wrap(columns: number): readonly Line[] {
    if (columns !== this.#wrappedAt) {
      this.#wrapped = wrap(
        this.content,
        columns,
        this.#mode,
        columns === this.#settledAt ? this.#settled : undefined,
      );
      this.#wrappedAt = columns;
    }
    return this.#wrapped;
  }

  #measure(offered: number): Size {
    const { content } = this;
    if (!(content.width > offered)) return content;
    if (this.#mode.startsWith('truncate')) {
      // As in Ink, truncated text takes all that it is offered, even a fraction of a cell.
      return { width: offered, height: offered === 0 && content.height === 1 ? 0 : content.height };
    }
    const lines = this.#wrap(offered);
    return { width: widest(lines), height: lines.length };
  }
}
