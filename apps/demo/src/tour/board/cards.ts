/** The columns, from left to right. */
export const STAGES = ['To do', 'Doing', 'Done'] as const;
export type Stage = (typeof STAGES)[number];

/** The colour of each tag. */
export const TAG_COLORS = {
  feature: 'blue',
  bug: 'red',
  design: 'pink',
  docs: 'amber',
  speed: 'teal',
} as const;

/** A task on the board. Its title is its identity. */
export interface Card {
  readonly title: string;
  readonly stage: Stage;
  readonly tag: keyof typeof TAG_COLORS;
  readonly points: number;
  readonly notes: string;
}

const card = (stage: Stage, tag: Card['tag'], points: number, title: string, notes: string): Card => ({
  stage,
  tag,
  points,
  title,
  notes,
});

/** The board as it opens: the plans for an imaginary music player. */
export const CARDS: readonly Card[] = [
  card(
    'To do',
    'feature',
    5,
    'Shuffle by album',
    'Play whole albums in a random order, and keep the tracks of each in the order of its sleeve.',
  ),
  card(
    'To do',
    'design',
    3,
    'Draw the waveform',
    'Show the whole track as a waveform under its title. A click seeks, and a drag sets a loop.',
  ),
  card(
    'To do',
    'bug',
    2,
    'Gap between tracks',
    'Live albums skip a beat. Decode the next track before this one ends.',
  ),
  card('To do', 'docs', 1, 'List the shortcuts', 'One table, grouped by screen.'),
  card('To do', 'speed', 8, 'Cache cover art', 'Covers are scaled again at each start. Keep them on disk.'),
  card('To do', 'feature', 3, 'Sleep timer', 'Fade out over the last minute.'),
  card('To do', 'design', 2, 'Mini player', 'Two rows: the title, and a bar to seek with.'),
  card(
    'Doing',
    'feature',
    5,
    'Synced lyrics',
    'Follow the song line by line. A click on a line jumps to it.',
  ),
  card('Doing', 'bug', 1, 'Volume jumps', 'One step of the wheel should be one step of volume.'),
  card('Doing', 'speed', 3, 'Instant search', 'Index the library once, then filter on each key.'),
  card('Done', 'design', 2, 'Light theme', 'Every colour now reads on white.'),
  card('Done', 'docs', 1, 'Install guide', 'Two commands and a picture.'),
];

/** The cards of one column, from the top. */
export const cardsIn = (cards: readonly Card[], stage: Stage): Card[] =>
  cards.filter((other) => other.stage === stage);

/** The board with a card put into a gap of a column. Gap 0 is above the first card. */
export function withMove(cards: readonly Card[], moved: Card, stage: Stage, gap: number): Card[] {
  const column = cardsIn(cards, stage);
  const others = (list: readonly Card[]) => list.filter(({ title }) => title !== moved.title);
  return [
    ...others(cards.filter((other) => other.stage !== stage)),
    ...others(column.slice(0, gap)),
    { ...moved, stage },
    ...others(column.slice(gap)),
  ];
}
