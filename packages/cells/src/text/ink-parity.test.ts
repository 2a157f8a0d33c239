import fc from 'fast-check';
import { Box, renderToString, Text, type TextProps, Transform } from 'ink';
import { createElement, type ReactNode } from 'react';
import { describe, expect, test } from 'vitest';
import { CellBuffer } from '../buffer.ts';
import { parseColor } from '../color.ts';
import { BOLD, DIM, INVERSE, ITALIC, STRIKETHROUGH, UNDERLINE } from '../style.ts';
import {
  applyLook,
  borderStyle,
  bufferToString,
  type Look,
  lineToAnsi,
  type StyledText,
  TextBuilder,
  type WrapMode,
  wrap,
} from './index.ts';
import { inkChalk as chalk } from './ink-chalk.fixture.ts';
import { fuzzOptions, paint, plain, WRAP_MODES } from './show.fixture.ts';

type Tree = string | { props: TextProps; children: Tree[] };

const FLAGS = [
  ['bold', BOLD],
  ['dimColor', DIM],
  ['italic', ITALIC],
  ['underline', UNDERLINE],
  ['inverse', INVERSE],
  ['strikethrough', STRIKETHROUGH],
] as const;

const lookOf = (props: TextProps): Look => ({
  fg: parseColor(props.color),
  bg: parseColor(props.backgroundColor),
  flags: FLAGS.reduce((flags, [name, bit]) => (props[name] ? flags | bit : flags), 0),
  link: '',
});

function build(tree: Tree): StyledText<Tree> {
  const builder = new TextBuilder<Tree>(1);
  const visit = (node: Tree, inherited?: string): void => {
    if (typeof node === 'string') {
      builder.append(node);
      return;
    }
    const { backgroundColor = inherited } = node.props;
    builder.open(lookOf({ ...node.props, backgroundColor }), node);
    for (const child of node.children) visit(child, backgroundColor);
    builder.close();
  };
  visit(tree);
  return builder.build();
}

const element = (tree: Tree, mode?: WrapMode): ReactNode =>
  typeof tree === 'string'
    ? tree
    : createElement(Text, { ...tree.props, wrap: mode }, ...tree.children.map((child) => element(child)));

const ink = (node: ReactNode, width: number): string =>
  renderToString(createElement(Box, { width, flexDirection: 'column' }, node), { columns: width + 2 });

const ours = (tree: Tree, width: number, mode: WrapMode): string =>
  bufferToString(paint(build(tree), width, mode));

/** What a `<Transform>` around `node` is given, either as the outermost element or inside a `<Text>`. */
function transformInput(node: ReactNode, width: number, isNested: boolean): string[] {
  const seen: string[] = [];
  const transform = (line: string, index: number): string => {
    seen[index] = line;
    return line;
  };
  const transformed = createElement(Transform, { transform }, node);
  ink(isNested ? createElement(Text, null, transformed) : transformed, width);
  return seen;
}

const WORDS = ['a', 'bc', 'defgh', ' ', ' ', '\n', '-'];
const strings = (...extra: string[]): fc.Arbitrary<string> =>
  fc.string({ unit: fc.constantFrom(...WORDS, ...extra), maxLength: 12 });

const on = fc.constant(true);
const color = fc.constantFrom('red', 'cyanBright', '#123456', 'ansi256(3)');
const optional = (props: Record<string, fc.Arbitrary<unknown>>): fc.Arbitrary<TextProps> =>
  fc.record(props, { requiredKeys: [] });
const anyProps = optional({
  color,
  backgroundColor: color,
  ...Object.fromEntries(FLAGS.map(([name]) => [name, on])),
});

const text = (props: fc.Arbitrary<TextProps>, child: fc.Arbitrary<Tree>): fc.Arbitrary<Tree> =>
  fc.record({ props, children: fc.array(child, { minLength: 1, maxLength: 3 }) });
const nested = (leaf: fc.Arbitrary<string>): fc.Arbitrary<Tree> =>
  text(anyProps, fc.oneof(leaf, text(anyProps, fc.oneof(leaf, text(anyProps, leaf)))));

const link = (label: string): string => `\x1b]8;;https://example.com\x07${label}\x1b]8;;\x07`;
const styled = (...styles: ((label: string) => string)[]): fc.Arbitrary<string> =>
  fc.tuple(fc.constantFrom(String, ...styles), strings()).map(([style, label]) => style(label));
const chalked = styled(chalk.green, chalk.bold, chalk.hex('#f80').italic, chalk.bgRed.underline);
const widths = fc.integer({ min: 1, max: 14 });

const SUBJECTS: Record<string, fc.Arbitrary<Tree>> = {
  ASCII: text(anyProps, strings()),
  'CJK and emoji': text(anyProps, strings('你', '好世', '😀', '👨‍👩‍👧', '🇺🇸', '❤️', '👍🏽', '1️⃣')),
  'combining marks': text(anyProps, strings('x\u0301', 'कि', 'ｶﾞ', '\u200b')),
  tabs: text(anyProps, strings('\t', '你')),
  chalk: text(anyProps, chalked),
  links: text(anyProps, styled(link)),
  'nested Text': text(
    anyProps,
    fc.oneof(strings(), text(optional({ color, bold: on, underline: on }), strings())),
  ),
};

describe.each(WRAP_MODES)('%s gives the same bytes as Ink', (mode) => {
  // Where Ink cuts the head off a line, the order of the codes depends on the text that it cut.
  const cutsHead = mode === 'truncate-start' || mode === 'truncate-middle';
  const subjects = Object.entries(SUBJECTS).filter(([name]) => !cutsHead || name !== 'nested Text');
  test.each(subjects)('for %s', (_, trees) => {
    const same = fc.property(trees, widths, (tree, width) => {
      expect(ours(tree, width, mode)).toBe(ink(element(tree, mode), width));
    });
    fc.assert(same, fuzzOptions(40));
  });
});

test.each([
  ['Text and chalk', nested(chalked)],
  ['links', nested(styled(link))],
  ['unbalanced codes', nested(strings('\x1b[31m', '\x1b[1m', '\x1b[0m', '\x1b[39m', '\x1b[4;32m'))],
])('deeply nested %s give the same bytes as Ink', (_, trees) => {
  const same = fc.property(trees, (tree) => {
    expect(ours(tree, 400, 'wrap')).toBe(ink(element(tree), 400));
  });
  fc.assert(same, fuzzOptions(150));
});

test.each(WRAP_MODES)('deeply nested Text looks as in Ink with %s', (mode) => {
  const cells = (frame: string): unknown[] =>
    paint(plain(frame), Number.POSITIVE_INFINITY).styles.map((style) => ({ ...style, order: '' }));
  // Ink loses bold when it truncates nested text that is dim as well.
  const withoutDim = (tree: Tree): Tree => JSON.parse(JSON.stringify(tree).replaceAll('dimColor', 'italic'));
  const trees = mode.startsWith('truncate') ? nested(chalked).map(withoutDim) : nested(chalked);
  const same = fc.property(trees, widths, (tree, width) => {
    const [actual, expected] = [ours(tree, width, mode), ink(element(tree, mode), width)];
    expect(plain(actual).text).toBe(plain(expected).text);
    expect(cells(actual)).toEqual(cells(expected));
  });
  fc.assert(same, fuzzOptions(40));
});

test('an outermost Transform is given the lines that Ink gives it', () => {
  const trees = text(optional({ color, backgroundColor: color, underline: on }), strings('你'));
  const same = fc.property(trees, widths, (tree, width) => {
    const built = build({ props: {}, children: [tree] });
    const lines = wrap(built, width, 'wrap').map((line) => lineToAnsi(built, line));
    expect(lines).toEqual(transformInput(element(tree), width, false));
  });
  fc.assert(same, fuzzOptions(100));
});

test('a nested Transform is given the string that Ink gives it', () => {
  const same = fc.property(anyProps, chalked, (props, raw) => {
    const seen = transformInput(element({ props, children: [raw] }), 80, true);
    expect(applyLook(raw, lookOf(props))).toBe(seen.join('\n'));
  });
  fc.assert(same, fuzzOptions(100));
});

test('a border opens its attributes in the order that Ink does', () => {
  const buffer = new CellBuffer(2, 1);
  buffer.fill(
    { x: 0, y: 0, width: 2, height: 1 },
    0x2b,
    borderStyle(parseColor('red'), parseColor('blue'), true),
  );
  const props = { borderColor: 'red', borderBackgroundColor: 'blue', borderDimColor: true };
  const frame = renderToString(createElement(Box, { ...props, borderStyle: 'classic', width: 2 }));
  expect(bufferToString(buffer)).toBe(frame.split('\n')[0]);
});
