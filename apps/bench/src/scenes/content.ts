// What the scenes show. The React trees and the expected screens are both made from it.

export const WINDOW = { columns: 200, rows: 50 };
export const GRID = { rows: 48, columns: 12, cellWidth: 16 };
export const CELL_COUNT = GRID.rows * GRID.columns;
export const VIEWPORT_ROWS = 48;
export const PANEL_COUNT = 6;
export const HOVER_COLOR = '#ffee00';
export const BORDER_COLOR = '#8899aa';

const COLORS = ['#e06c75', '#98c379', '#e5c07b', '#61afef', '#c678dd', '#56b6c2', '#d19a66'];
const PLAIN_WORDS = 'the quick terminal draws every frame while a model streams its answer in'.split(' ');
const MIXED_WORDS = [...PLAIN_WORDS, '日本語', '🎉', '端末', '🚀'];

/** A text and its colour. Without one it has the library's default. */
export interface Label {
  text: string;
  color?: string;
}

const pick = (choices: string[], index: number): string => choices[index % choices.length] as string;

/** `[make(0), make(1), …]`. */
export const times = <Item>(count: number, make: (index: number) => Item): Item[] =>
  Array.from({ length: count }, (_, index) => make(index));

export const counter = (step: number): Label => ({ text: `count ${step}` });

export const heading = (scene: string): Label => ({ text: `The ${scene} scene` });

/** A cell of the grid. Its text and its colour both differ from one step to the next. */
export const cell = (index: number, step = 0): Label => ({
  text: `cell ${(index * 7919 + step * 10_427) % 100_000}`,
  color: pick(COLORS, index + step),
});

export const button = (index: number, isHovered: boolean): Label =>
  isHovered ? { ...cell(index), color: HOVER_COLOR } : cell(index);

/** The row of a button as mouse reports count it: from 1, with the heading first. */
export const reportedRow = (index: number): number => Math.floor(index / GRID.columns) + 2;

/** A row of the scrolled list: about 100 columns, few of them the same as in its neighbours. */
export const listRow = (index: number): Label => ({
  text: `row ${index} ${times(17, (word) => pick(PLAIN_WORDS, index * 5 + word)).join(' ')}`,
  color: pick(COLORS, index),
});

export const panel = (index: number): Label => ({
  text: `Task ${index + 1} is done`,
  color: pick(COLORS, index),
});

/** The word that a step adds to the paragraph. */
export const word = (step: number): string => pick(MIXED_WORDS, step * 7);
