import { expect, test } from 'vitest';
import { ink, inkpaw, type Library, setColorLevel } from './libraries.ts';
import { type Branch, TreeMaker, toElement, toSource } from './random-tree.ts';
import { Keyboard, Recorder } from './streams.ts';

const TREES = Number(process.env.FUZZ_RUNS) || 1000;
const BATCH = Math.min(TREES, 250);
const stdin = new Keyboard();

/** The debug frames of a tree and its update, and then the update as `renderToString` gives it. */
function framesOf(library: Library, trees: [Branch, Branch], columns: number, isSpoken: boolean): unknown[] {
  const [first, second] = trees.map((tree) => toElement(library, tree));
  const stdout = new Recorder({ columns });
  const options = { stdin, stdout, debug: true, patchConsole: false, isScreenReaderEnabled: isSpoken };
  const app = library.render(first, options);
  const frames = [stdout.last];
  app.rerender(second);
  frames.push(stdout.last);
  app.unmount();
  return isSpoken ? frames : [...frames, library.renderToString(second, { columns })];
}

const KINDS = [
  { name: 'without colour', level: 0, isSpoken: false, count: TREES },
  { name: 'in true colour', level: 3, isSpoken: false, count: TREES },
  { name: 'in 256 colours', level: 2, isSpoken: false, count: BATCH },
  { name: 'in 16 colours', level: 1, isSpoken: false, count: BATCH },
  { name: 'for a screen reader', level: 0, isSpoken: true, count: TREES },
] as const;

const batches = KINDS.flatMap((kind) =>
  Array.from({ length: Math.ceil(kind.count / BATCH) }, (_, index) => ({ ...kind, first: index * BATCH })),
);

test.each(batches)('random trees from seed $first on give the same bytes as Ink $name', (batch) => {
  setColorLevel(batch.level);
  for (let seed = batch.first; seed < batch.first + BATCH; seed++) {
    const maker = new TreeMaker(seed * 7919, batch.isSpoken);
    const tree = maker.root();
    const trees: [Branch, Branch] = [tree, maker.change(tree)];
    const columns = 10 + maker.below(40);
    const source = `Seed ${seed}, ${columns} columns:\n${trees.map(toSource).join('\n')}\n`;
    expect(framesOf(inkpaw, trees, columns, batch.isSpoken), source).toEqual(
      framesOf(ink, trees, columns, batch.isSpoken),
    );
  }
});
