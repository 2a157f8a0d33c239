import { Box, type DOMElement, renderToString, ScrollView, Static, Text } from 'inkpaw';
import { mount } from 'inkpaw/testing';
import { createRef } from 'react';
import { expect, test } from 'vitest';
import { screen } from '../../../../tests/support/screen.ts';
import { ThemeProvider } from '../index.ts';
import { Code } from './index.ts';
import { mountSelectable } from './selectable.fixture.tsx';

const SYNTAX = { keyword: '#ff0000', string: '#00ff00', comment: '#0000ff', number: '#ffff00' };
const themed = (node, options = {}) =>
  mount(<ThemeProvider theme={{ syntax: SYNTAX }}>{node}</ThemeProvider>, options);

test('numbers, marks, tabs and wrapping', async () => {
  const app = await mount(
    <Code lineNumbers startLine={9} markedLines={[10]} tabWidth={2}>
      {'if (a) {\r\n\tb\tc\r\n\r\n  a_line_that_is_too_long();\r\n'}
    </Code>,
    { columns: 22 },
  );
  expect(app.text()).toBe(screen`
       9  if (a) {
    > 10    b c
      11
      12    a_line_that_is
          _too_long();`);
});

test('tokens take the theme’s colours, across lines too', async () => {
  const app = await themed(<Code language="ts">{'const a = "x<y" /* one\ntwo */ + 42;'}</Code>);
  expect(['const', 'x<y', 'two', '42'].map((text) => app.cellAt(text).color)).toEqual(Object.values(SYNTAX));
});

test.each(
  'sh c c++ c# css dart Dockerfile elixir go graphql haskell toml java jsx json kt lua Makefile perl php ps1 py r rb rs scala scss sql swift src/app.test.tsx html yml'.split(
    ' ',
  ),
)('%s is highlighted', async (language) => {
  const sample = {
    css: 'a { content: "word" }',
    scss: 'a { content: "word" }',
    html: '<a href="word">',
    sql: "SELECT 'word'",
    Dockerfile: 'ENV A "word"',
    json: '["word"]',
  };
  const app = await themed(<Code language={language}>{sample[language] ?? 'x = "word"'}</Code>);
  expect(app.cellAt('word').color).toBe(SYNTAX.string);
});

test.each(['nonsense', 'constructor', '', undefined])('the language %j is plain', async (language) => {
  const app = await mount(<Code language={language}>const a</Code>);
  expect(app.cellAt('const').color).toBeUndefined();
});

test('an app’s own highlighter keeps its colours from line to line', async () => {
  const highlight = (code) => code.replace('a', '\x1b[1ma').replace('c', 'c\x1b[22m');
  const app = await mount(<Code highlight={highlight}>{'a\n\tb\nc d'}</Code>);
  expect(app.text()).toBe('a\n    b\nc d');
  expect(['a', 'b', 'c', 'd'].map((text) => app.cellAt(text).bold ?? false)).toEqual([
    true,
    true,
    true,
    false,
  ]);
});

test('an edit recolours the lines after it', async () => {
  const view = (start) => (
    <ThemeProvider theme={{ syntax: SYNTAX }}>
      <Code language="js">{`a\n${start}\nlet b`}</Code>
    </ThemeProvider>
  );
  const app = await mount(view('c'));
  await app.rerender(view('/*'));
  expect(app.cellAt('let').color).toBe(SYNTAX.comment);
  await app.rerender(view('/**/'));
  expect(app.cellAt('let').color).toBe(SYNTAX.keyword);
});

test('what would hide or reorder code shows, and is copied as it was', async () => {
  const source = 'a\x1b[2Jb\u202ec\n\n\tif (x)\t// 日本語 and a long comment\n  end';
  const { app, selected } = await mountSelectable(
    <Code lineNumbers language="js">
      {source}
    </Code>,
    { columns: 24 },
  );
  expect(app.text()).toContain('a␛[2Jb<U+202E>c');
  await app.drag({ x: 3, y: 0 }, { x: 20, y: app.locate('end').y });
  expect(selected()).toBe(source);
});

test('without wrapping, the text scrolls sideways past its numbers, by wheel, keys and bar', async () => {
  const app = await mount(
    <Code lineNumbers wrap={false}>
      {'0123456789abcdefghij\nshort'}
    </Code>,
    { columns: 13 },
  );
  const top = () => app.text().split('\n')[0];
  expect(top()).toBe('1  0123456789');
  await app.wheel({ x: 5, y: 0 }, { deltaX: 1 });
  expect(top()).toBe('1  456789abcd');
  await app.press('tab', 'right', 'right');
  expect(top()).toBe('1  abcdefghij');
  await app.click({ x: 0, y: 2 });
  expect(top()).toBe('1  0123456789');
  await app.resize(30, 5);
  expect(app.text()).toBe('1  0123456789abcdefghij\n2  short');
});

const LONG = Array.from({ length: 10_000 }, (_, index) =>
  index % 50 === 0 ? '' : `const v${index + 1} = "${index % 7 ? 'x' : `\t${'日y '.repeat(index % 30)}`}";`,
).join('\n');

const countElements = (element: DOMElement) =>
  element.childNodes.reduce((sum, child) => sum + (child.nodeName === '#text' ? 0 : countElements(child)), 1);

test('with a height it scrolls, and 10,000 lines mount only those near the view', async () => {
  const app = await themed(
    <Code testID="code" language="js" lineNumbers height={10} autoFocus>
      {LONG}
    </Code>,
    { columns: 40 },
  );
  await app.press('end');
  expect(app.text().split('\n').at(-1)).toContain('10000  const v10000');
  expect(app.cellAt({ x: 7, y: 9 }).color).toBe(SYNTAX.keyword);
  let root = app.elementAt('v10000');
  while (root.parentNode) root = root.parentNode;
  expect(countElements(root)).toBeLessThan(400);
  await app.press('home');
  expect(app.text()).toContain('const v2 ');
});

test('so do they inside another view, whose height is exact wherever it is', async () => {
  const view = createRef<DOMElement>();
  const app = await mount(
    <ScrollView ref={view} height={10}>
      <Text>Above</Text>
      <Code>{LONG}</Code>
      <Text>Below</Text>
    </ScrollView>,
    { columns: 30 },
  );
  const { scrollHeight } = view.current;
  for (const top of [300, 5000, 9000, scrollHeight - 10]) {
    view.current.scrollTop = top;
    await app.waitFor('const');
    expect([view.current.scrollTop, view.current.scrollHeight]).toEqual([top, scrollHeight]);
    expect(countElements(view.current)).toBeLessThan(400);
  }
  await app.waitFor(/v10000.*\nBelow/);
});

test('a selection keeps the lines that have scrolled away', async () => {
  const lines = Array.from({ length: 300 }, (_, index) => `line ${index}`);
  const { app, selected } = await mountSelectable(<Code height={6}>{lines.join('\n')}</Code>);
  await app.mouseDown({ x: 0, y: 0 });
  await app.hover({ x: 20, y: 5 });
  await app.advanceTime(4000);
  const copied = selected().split('\n');
  expect(copied.length).toBeGreaterThan(50);
  expect(copied).toEqual(lines.slice(0, copied.length));
});

test('a string and Static get every line', () => {
  const source = Array.from({ length: 300 }, (_, index) => `line ${index}`).join('\n');
  expect(renderToString(<Code>{source}</Code>)).toBe(source);
  expect(
    renderToString(
      <Static items={[1]}>
        {() => (
          <Box key="1">
            <Code>{source}</Code>
          </Box>
        )}
      </Static>,
    ).trim(),
  ).toBe(source);
});

test('a screen reader hears the numbers and the marks', async () => {
  const app = await mount(
    <Code aria-label="a.ts" lineNumbers markedLines={[2]}>
      {'a\nb'}
    </Code>,
    { isScreenReaderEnabled: true },
  );
  expect(app.text()).toBe('a.ts\n1 a\nmarked 2 b');
});

test('bad props are errors that name the cause', () => {
  expect(() => renderToString(<Code>a {1}</Code>)).toThrow('must be one string');
  expect(() => renderToString(<Code tabWidth={0}>a</Code>)).toThrow('tabWidth of Code');
});
