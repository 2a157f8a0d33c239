import { renderToString } from 'inkpaw';
import { mount } from 'inkpaw/testing';
import { expect, test } from 'vitest';
import { screen } from '../../../../tests/support/screen.ts';
import { ThemeProvider } from '../index.ts';
import { Diff } from './index.ts';
import { mountSelectable } from './selectable.fixture.tsx';

const numbered = (count: number) =>
  Array.from({ length: count }, (_, index) => `line ${index + 1}\n`).join('');
const BEFORE = numbered(20);
const AFTER = BEFORE.replace('line 8\n', 'line eight\nnew\n');
const show = async (node, columns = 60) => (await mount(node, { columns, rows: 60 })).text();

test('unified, with unchanged runs folded', async () => {
  expect(await show(<Diff before={BEFORE} after={AFTER} context={1} />)).toBe(
    [
      '      ▸ 6 unchanged lines',
      ' 7  7   line 7',
      ' 8    - line 8',
      '    8 + line eight',
      '    9 + new',
      ' 9 10   line 9',
      '      ▸ 11 unchanged lines',
    ].join('\n'),
  );
});

test('split, where a wrapped line keeps the sides level', async () => {
  expect(
    await show(<Diff view="split" before={'a\nb\nc\n'} after={'a\nb is now a longer line\nnew\nc\n'} />, 33),
  ).toBe(screen`
    1   a           │1   a
    2 - b           │2 + b is now a
                    │    longer line
                    │3 + new
    3   c           │4   c`);
});

test('a fold opens by a click, or by keys', async () => {
  const app = await mount(<Diff before={BEFORE} after={AFTER} context={1} />, { rows: 30 });
  await app.press('tab', 'n');
  expect(app.cellAt('11 unchanged').bold).toBe(true);
  await app.press('enter');
  expect(app.text()).toContain('20 21   line 20');
  await app.click('6 unchanged');
  expect(app.text().split('\n')).toHaveLength(22);
});

test('keys reach a fold far below the view', async () => {
  const before = numbered(400);
  const app = await mount(
    <Diff
      height={5}
      autoFocus
      before={`${before}${'x\n'.repeat(30)}`}
      after={`${before.replace(/line (\d{2,})/g, 'row $1')}${'x\n'.repeat(30)}`}
    />,
  );
  await app.press('n');
  expect(app.text()).toContain('27 unchanged lines');
});

test('changed words are marked, by the theme’s backgrounds or without colour', async () => {
  const diff = <Diff language="js" before="let total = 1; // 旧的值" after="let count = 1; // 新的值" />;
  const plain = await mount(diff, { colorLevel: 0 });
  expect(plain.text()).toBe('1   - let total = 1; // 旧的值\n  1 + let count = 1; // 新的值');
  expect(['total', 'count', '新'].map((word) => plain.cellAt(word).inverse)).toEqual([true, true, true]);
  expect(plain.cellAt(6, 1).inverse).toBeFalsy();

  const theme = { diff: { addedLine: '#002200', addedWord: '#005500' }, syntax: { keyword: '#ff00ff' } };
  const app = await mount(<ThemeProvider theme={theme}>{diff}</ThemeProvider>);
  expect(app.cellAt('count').backgroundColor).toBe('#005500');
  expect(app.cellAt(6, 1)).toMatchObject({ color: '#ff00ff', backgroundColor: '#002200' });
});

test.each([
  ['a\r\n', 'a\n', '- a␍\n+ a'],
  ['a\r\nb\r\n', 'a\r\nc\r\n', '  a\n- b\n+ c'],
  ['a', 'a\n', '- a\n\\ No newline at end of file\n+ a'],
  ['a', 'a\nb', '- a\n+ a\n+ b'],
  ['', 'a\n', '+ a'],
  ['a\n', '', '- a'],
  ['', '', 'No changes'],
])('%j to %j', async (before, after, expected) => {
  expect(await show(<Diff before={before} after={after} lineNumbers={false} />)).toBe(expected);
});

const PATCH = `diff --git a/app.ts b/app.ts
index 1111111..2222222 100644
--- a/app.ts
+++ b/app.ts
@@ -9,2 +9,2 @@ function main() {
 start();\r
--- a;\r
+stop();
\\ No newline at end of file
diff --git a/old name.md b/new name.md
similarity index 100%
rename from old name.md
rename to new name.md
diff --git a/logo.png b/logo.png
new file mode 100644
index 0000000..3333333
Binary files /dev/null and b/logo.png differ
diff --git "a/\\346\\227\\245.sh" "b/\\346\\227\\245.sh"
old mode 100644
new mode 100755
diff --git a/gone b/gone
deleted file mode 100644
index 4444444..0000000
--- a/gone
+++ /dev/null
@@ -1 +0,0 @@
-bye
`;

test.each([
  ['as git writes it', PATCH],
  ['saved with CRLF', PATCH.replaceAll('\n', '\r\n')],
  ['saved with CR', PATCH.replace(/\r?\n/g, '\r')],
  ['with colours', PATCH.replace(/^(?:diff|@@|\+s).*/gm, '\x1b[1m$&\x1b[m')],
  ['as a mail', `From 1 Mon\nSubject: [PATCH] Stop\n\n---\n app.ts | 2 +-\n\n${PATCH}-- \n2.39.5\n\n`],
  ['under a message that looks like a patch', `From b19f02e Mon\n\n--- no header\n@@ nobody\n---\n${PATCH}`],
])('a patch of several files, %s', async (_, patch) => {
  expect(await show(<Diff patch={patch} />)).toBe(screen`
    app.ts +1 -1
    @@ -9,2 +9,2 @@ function main() {
     9  9   start();
    10    - -- a;
       10 + stop();
    ${'\\'} No newline at end of file

    old name.md → new name.md (renamed)

    logo.png (new file, binary)

    日.sh (mode 100644 → 100755)

    gone (deleted) -1
    @@ -1 +0,0 @@
     1    - bye`);
});

test.each(['* Unmerged path app.ts', 'Submodule lib 1111111..2222222:', 'Only in new: app.ts'])(
  'a change that is only a sentence shows: %s',
  async (note) => {
    const text = await show(<Diff patch={`${note}\n--- a\n+++ a\n@@ -1 +1 @@\n-a\n+b\n`} />);
    expect(text).toContain('1 + b');
    expect(text).toContain(note);
  },
);

test.each([
  ['--- a\n+++ b\n@@ -1,5 +1,5 @@\n-a\n+b\nprose', 'invalid line prose'],
  ['@@ ... @@\n-a\n+b', 'no line numbers'],
  ['Just some words', 'no hunk'],
  ['diff --cc a\n@@@ -1 -1 +1 @@@\n++a', 'merge'],
])('%j shows as text, with the reason', async (patch, reason) => {
  const [first, ...rest] = (await show(<Diff patch={patch} />, 120)).split('\n');
  expect(first).toContain(reason);
  expect(rest.join('\n')).toBe(patch);
});

test('copying leaves out the gutters, and in a split view the other side', async () => {
  const texts = { before: 'a\n\told\nz\n', after: 'a\n\tnew\nmore\nz\n' };
  const unified = await mountSelectable(<Diff {...texts} />);
  await unified.app.drag({ x: 6, y: 0 }, { x: 20, y: 4 });
  expect(unified.selected()).toBe('a\n\told\n\tnew\nmore\nz');
  const { app, selected } = await mountSelectable(<Diff {...texts} view="split" />, { columns: 41 });
  await app.drag({ x: 4, y: 0 }, { x: 15, y: 3 });
  expect(selected()).toBe('a\n\told\nz');
  await app.drag({ x: 25, y: 0 }, { x: 35, y: 3 });
  expect(selected()).toBe('a\n\tnew\nmore\nz');
});

test('both sides scroll sideways together', async () => {
  const app = await mount(
    <Diff view="split" wrap={false} autoFocus before="0123456789abcdefXY" after="0123456789abcdefZW" />,
    { columns: 29 },
  );
  await app.press('right', 'right', 'right');
  expect(app.text().split('\n')[0]).toBe('1 - 89abcdefXY│1 + 89abcdefZW');
});

test('two huge, unrelated texts show their start and their end', async () => {
  const before = numbered(50_000);
  const app = await mount(
    <Diff height={4} autoFocus before={before} after={before.replaceAll('line', 'row')} />,
  );
  expect(app.text()).toContain('- line 1');
  await app.press('end');
  expect(app.text()).toContain('+ row 50000');
});

test('a screen reader hears one column, with words for the signs', async () => {
  const app = await mount(<Diff view="split" before={BEFORE} after={AFTER} context={0} />, {
    isScreenReaderEnabled: true,
  });
  expect(app.text()).toBe(screen`
    button: 7 unchanged lines
    removed 8 line 8
    added 8 line eight
    added 9 new
    button: 12 unchanged lines`);
});

test('bad props are errors that name the cause', () => {
  expect(() => renderToString(<Diff before="a" patch="b" />)).toThrow('given both');
  expect(() => renderToString(<Diff before={Buffer.from('a')} />)).toThrow(
    'before of a Diff must be a string',
  );
  expect(() => renderToString(<Diff view="side" />)).toThrow('"unified" or "split"');
  expect(() => renderToString(<Diff context={-1} />)).toThrow('context of a Diff');
});

test('a drag that starts on the numbers selects from the start of the line', async () => {
  const { app, selected } = await mountSelectable(<Diff before={'a\nb\n'} after={'a\nc\n'} />);
  await app.drag({ x: 0, y: 0 }, { x: 20, y: 2 });
  expect(selected()).toBe('a\nb\nc');
});
