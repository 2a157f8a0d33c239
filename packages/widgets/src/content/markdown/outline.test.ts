import fc from 'fast-check';
import { expect, test } from 'vitest';
import { type Nodes, toNodes } from './nodes.ts';
import { type Outline, outline } from './outline.ts';

const RUNS = Number(process.env.FUZZ_RUNS ?? 100);

const MARKS = [
  'text',
  '# ',
  '- ',
  '1. ',
  '  ',
  '    ',
  '\t',
  '> ',
  '```',
  '===',
  '---',
  '**',
  '[ref]',
  '<div>',
  '<!--',
  '-->',
];
const LINES = [
  '\n',
  '\n',
  '\n\n',
  '| a | b |\n',
  '|-|-|\n',
  '[ref]: /url\n',
  '$$\n',
  '```md\n',
  '> a\n> b\n> c\n',
  '  a\n  b\n  c\n',
  'a\nb\nc\n',
];
const sources = fc
  .array(fc.constantFrom(...MARKS, ...LINES), { maxLength: 40, size: 'max' })
  .map((parts) => parts.join(''));

test('however a source arrives, it has the outline that it has whole', () => {
  const property = fc.property(sources, fc.integer({ min: 1, max: 9 }), (source, step) => {
    let parsed: Outline | undefined;
    for (let end = 0; end < source.length + step; end += step) parsed = outline(source.slice(0, end), parsed);
    expect(parsed?.blocks).toEqual(outline(source).blocks);
  });
  fc.assert(property, { seed: 6, numRuns: RUNS });
});

test('a source whose end is replaced has the outline that it has afresh', () => {
  const property = fc.property(sources, sources, sources, (start, one, other) => {
    expect(outline(start + other, outline(start + one)).blocks).toEqual(outline(start + other).blocks);
  });
  fc.assert(property, { seed: 7, numRuns: RUNS });
});

test('at each step, nodes that are made from earlier ones are those that are made afresh', () => {
  const links = {};
  const property = fc.property(sources, fc.integer({ min: 1, max: 9 }), (source, step) => {
    let parsed: Outline | undefined;
    let made: Nodes | undefined;
    for (let end = 0; end < source.length + step; end += step) {
      const isOpen = end < source.length;
      parsed = outline(source.slice(0, end), parsed);
      made = toNodes(parsed, isOpen, links, made);
      expect(made.nodes).toEqual(toNodes(outline(parsed.source), isOpen, links).nodes);
    }
  });
  fc.assert(property, { seed: 8, numRuns: RUNS });
});
