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

export const MESSAGE_COUNT = 2000;
export const RESIZED_COUNT = 300;
export const TYPED_LINES = 400;

const sentence = (seed: number, words: number): string =>
  times(words, (index) => pick(PLAIN_WORDS, seed * 5 + index * (1 + (seed % 3)))).join(' ');

/** A chat's message: a label, and a body of one to three rows. */
export const message = (index: number): { label: Label; body: Label } => ({
  label: { text: `Message ${index}`, color: pick(COLORS, index) },
  body: { text: `${sentence(index, 20 + 34 * (index % 3))} end${index}` },
});

/** The width of the chat in the resize scene. It comes back only after 61 steps, so no cache answers for it. */
export const chatWidth = (step: number): number => WINDOW.columns - ((step * 23) % 61);

/** A text of the flex scene, whose length differs from one step to the next. */
export const flexText = (index: number, step: number): Label => ({
  text: `${'x'.repeat(1 + ((index * 7 + step * 3) % 8))}${(index + step) % 1000} `,
  color: pick(COLORS, index),
});

const section = (index: number): string =>
  `## Part ${index}\n\n${sentence(index, 30)} **${sentence(index, 2)}** and \`code${index}\` ${sentence(index + 1, 25)}.\n\n` +
  `${times(3, (item) => `- ${sentence(index + item, 8)}`).join('\n')}\n\n`;

/** 14 KB of headings, paragraphs and lists. */
export const MARKDOWN = times(27, section).join('');

/** What a step adds to the Markdown: a word that no other step adds, and now and then a new paragraph. */
export const markdownWord = (step: number): string => `${step % 60 === 0 ? '\n\n' : ' '}word${step}`;

export const DRAFT = times(TYPED_LINES, (index) => `line ${index} ${sentence(index, 12)}`).join('\n');

/** The key of a step in the typing scene. */
export const typedKey = (step: number): string => String.fromCharCode(97 + ((step * 11) % 26));
