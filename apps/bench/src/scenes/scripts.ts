import {
  findEndingMismatch,
  findMismatch,
  findParagraphMismatch,
  type Row,
  type Screen,
  type Span,
} from '../measure/screen.ts';
import {
  BORDER_COLOR,
  button,
  CELL_COUNT,
  cell,
  chatWidth,
  counter,
  DRAFT,
  flexText,
  GRID,
  heading,
  type Label,
  listRow,
  MESSAGE_COUNT,
  markdownWord,
  message,
  PANEL_COUNT,
  panel,
  RESIZED_COUNT,
  reportedRow,
  times,
  typedKey,
  VIEWPORT_ROWS,
  WINDOW,
  word,
} from './content.ts';

/** What is wrong with a screen, or `undefined` when it is right. */
export type Check = (screen: Screen) => string | undefined;

/** What the harness sends at each step, and what it then expects. Step 0 is the first frame. */
export interface Script {
  input(step: number): string;
  expect(step: number): Check;
  /** The most steps that the content lasts for. */
  limit?: number;
  usesMouse?: boolean;
  /** The libraries that cannot run it. */
  without?: readonly string[];
  /** The scene that it is, when it is run with React's development build. */
  developmentOf?: string;
}

const anyKey = (): string => 'j';
const line = (label: Label): Row => [{ x: 0, ...label }];

/** Expects these labels, one to a row, and nothing else. */
export const showsLines = (labels: Label[]): Check => shows(labels.map(line));

function shows(rows: Row[]): Check {
  return (screen) => findMismatch(screen, rows, WINDOW.rows);
}

function showsGrid(top: Label, labelAt: (index: number) => Label): Check {
  const span = (row: number, column: number): Span => ({
    x: column * GRID.cellWidth,
    ...labelAt(row * GRID.columns + column),
  });
  return shows([line(top), ...times(GRID.rows, (row) => times(GRID.columns, (column) => span(row, column)))]);
}

/** Expects the hover scene with the pointer on one button, or on none. */
export function showsHovered(hovered: number | undefined): Check {
  return showsGrid(heading('hover'), (index) => button(index, index === hovered));
}

/** The report of a pointer that moves onto a button. */
export function moveTo(index: number): string {
  const column = (index % GRID.columns) * GRID.cellWidth + 4;
  return `\x1b[<35;${column};${reportedRow(index)}M`;
}

// The pointer goes diagonally, and so meets every button once in 576 steps.
const buttonAt = (step: number): number => (step * (GRID.columns + 1)) % CELL_COUNT;

function scroll(rowCount: number): Script {
  return {
    input: anyKey,
    expect: (step) => showsLines([heading('scroll'), ...times(VIEWPORT_ROWS, (row) => listRow(step + row))]),
    limit: rowCount - VIEWPORT_ROWS,
  };
}

function panelRows(index: number): Row[] {
  const border = (x: number, text: string): Span => ({ x, text, color: BORDER_COLOR });
  const rule = '─'.repeat(WINDOW.columns - 2);
  return [
    [border(0, `┌${rule}┐`)],
    [border(0, '│'), { x: 1, ...panel(index) }, border(WINDOW.columns - 1, '│')],
    [border(0, `└${rule}┘`)],
  ];
}

function showsStream(step: number): Check {
  const panels = times(PANEL_COUNT, panelRows).flat();
  const paragraph = times(step + 1, word).join(' ');
  return (screen) =>
    findParagraphMismatch(screen, paragraph, panels.length) ?? findMismatch(screen, panels, panels.length);
}

/** Expects the step's number on top, and these words last in the view below. Libraries wrap and decorate differently. */
function showsEnding(step: number, ending: string, width = WINDOW.columns): Check {
  return (screen) =>
    findMismatch(screen, [line(counter(step))], 1) ?? findEndingMismatch(screen, ending, width);
}

/** The last few of the messages up to this one, in the order of their numbers or against it. */
function lastMessages(last: number, order: 1 | -1): string {
  const messages = times(10, (at) => message(last - order * (9 - at)));
  return messages.map(({ label, body }) => `${label.text} ${body.text}`).join(' ');
}

function showsFlex(step: number): Check {
  const spansOf = (row: number): Row => {
    let x = 0;
    return times(GRID.columns, (column) => {
      const { text, color } = flexText(row * GRID.columns + column, step);
      x += text.length;
      return { x: x - text.length, text: text.trimEnd(), color };
    });
  };
  return shows([line(counter(step)), ...times(GRID.rows, spansOf)]);
}

const streamedWords = (step: number): string =>
  times(step + 1, markdownWord)
    .slice(-100)
    .join('');

/** What has been typed by the end of a step. */
export const typedLetters = (step: number): string => times(step, (at) => typedKey(at + 1)).join('');

const NOT_INK = ['ink'];
const table: Script = {
  input: anyKey,
  expect: (step) => showsGrid(heading('table'), (index) => cell(index, step)),
};
const append: Script = {
  input: anyKey,
  expect: (step) => showsEnding(step, lastMessages(MESSAGE_COUNT + step - 1, 1)),
  without: NOT_INK,
};
const inDevelopment = (developmentOf: string, script: Script): Script => ({
  ...script,
  developmentOf,
  without: ['ink', 'opentui'],
});

export const SCRIPTS = {
  leaf: { input: anyKey, expect: (step) => showsGrid(counter(step), cell) },
  table,
  scroll: scroll(1000),
  scroll10k: scroll(10_000),
  hover: {
    input: (step) => moveTo(buttonAt(step)),
    expect: (step) => showsHovered(step === 0 ? undefined : buttonAt(step)),
    usesMouse: true,
    // With no layout there is nothing for a pointer to hit.
    without: ['floor'],
  },
  stream: { input: anyKey, expect: showsStream, limit: 1000 },
  append,
  prepend: { input: anyKey, expect: (step) => showsEnding(step, lastMessages(0, -1)), without: NOT_INK },
  resize: {
    input: anyKey,
    expect: (step) => showsEnding(step, lastMessages(RESIZED_COUNT - 1, 1), chatWidth(step)),
    without: NOT_INK,
  },
  page: {
    input: anyKey,
    expect: (step) => showsGrid(counter(step), (index) => cell(index, step)),
    without: NOT_INK,
  },
  flex: { input: anyKey, expect: showsFlex, without: NOT_INK },
  markdown: {
    input: anyKey,
    expect: (step) => showsEnding(step, streamedWords(step)),
    without: ['ink', 'floor'],
  },
  typing: {
    input: typedKey,
    expect: (step) => (screen) =>
      findEndingMismatch(screen, DRAFT.slice(-300) + typedLetters(step), WINDOW.columns),
    without: ['ink', 'floor'],
  },
  'table-dev': inDevelopment('table', table),
  'append-dev': inDevelopment('append', append),
} satisfies Record<string, Script>;

/** The scenes that are measured step by step. */
export type SteppedScene = keyof typeof SCRIPTS;

/** The floor paints nothing, so it ends a step by printing how many updates React has committed. */
export const FLOOR_SCRIPT: Script = { input: anyKey, expect: (step) => showsLines([counter(step)]) };
