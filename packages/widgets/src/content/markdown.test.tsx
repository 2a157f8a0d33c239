import fc from 'fast-check';
import { renderToString, ScrollView } from 'inkpaw';
import { mount } from 'inkpaw/testing';
import { expect, test, vi } from 'vitest';
import { screen } from '../../../../tests/support/screen.ts';
import { Markdown } from './index.ts';
import { type MarkdownDocument, parseDocument } from './markdown/document.ts';

const open = (source: string, columns = 24) => mount(<Markdown>{source}</Markdown>, { columns, rows: 40 });

test('headings, paragraphs, quotes, rules and code', async () => {
  const app = await open(
    '# Title\n## Part\nOne line\nand more.  \nBroken\n> Quoted\n> > twice\n\n---\n```js\nif (a) {\n  b &amp; c\n}\n```',
  );
  expect(app.text()).toBe(screen`
    Title
    ────────────────────────

    Part

    One line and more.
    Broken

    │ Quoted
    │
    │ │ twice

    ────────────────────────

    ╭──────────────────────╮
    │ if (a) {             │
    │   b &amp; c          │
    │ }                    │
    ╰──────────────────────╯`);
});

test('lists nest, count, tick and wrap under their text', async () => {
  const app = await open(
    '- a long item that has to wrap\n  - inner\n\n9. nine\n10. ten\n\n* [x] done\n* [ ] open',
  );
  expect(app.text()).toBe(screen`
    • a long item that has
      to wrap
      - inner

     9. nine
    10. ten

    [x] done
    [ ] open`);
});

test('a table aligns its columns, and wraps the widest when it must', async () => {
  const source = '| Name | Size | Note |\n|-|-:|-|\n| 日本 | 5 | a rather **long** note |';
  expect((await open(source, 40)).text()).toBe(screen`
    Name  Size  Note
    ──────────────────────────────
    日本     5  a rather long note`);
  expect((await open(source, 24)).text()).toBe(screen`
    Name  Size  Note
    ────────────────────────
    日本     5  a rather
                long note`);
});

test('a table widens as its rows stream in', async () => {
  const head = '| a | b |\n|-|-|\n';
  const app = await open(head);
  await app.rerender(<Markdown>{`${head}| longer | cell |`}</Markdown>);
  expect(app.text()).toContain('longer  cell');
});

test('inline styles and links reach the cells', async () => {
  const app = await open('**bold _both_** ~~gone~~ [site](https://example.com) [run](javascript:x)');
  expect(app.cellAt('both')).toMatchObject({ bold: true, italic: true });
  expect(app.cellAt('gone').strikethrough).toBe(true);
  expect(app.cellAt('site')).toMatchObject({ underline: true, href: 'https://example.com' });
  expect(app.cellAt('run').href).toBeUndefined();
});

test.each([
  ['&lt;a&gt; &#65; &#38;amp; \\*', '<a> A &amp; *'],
  ['a\x1b[31mb\x07 &#27;[1m', 'ab \ufffd[1m'],
  ['<kbd>Esc</kbd> Array<string> <!-- no -->', 'Esc Array<string>'],
  ['![A cat](cat.png)', '[A cat]'],
  ['a\r\n\r\nb', 'a\n\nb'],
  ['', ''],
])('%j reads as %j', async (source, expected) => {
  expect((await open(source)).text()).toBe(expected);
});

test.each([600, 20_000])('quotes nested %i deep still show their text', (depth) => {
  expect(renderToString(<Markdown>{`${'>'.repeat(depth)} deep`}</Markdown>)).toContain('deep');
});

test('children that are not one string are an error', () => {
  // @ts-expect-error: the mistake under test
  expect(() => renderToString(<Markdown>a {1}</Markdown>)).toThrow('must be one string');
});

test('links open by mouse and by keyboard, and scroll into view', async () => {
  const onLinkPress = vi.fn();
  const app = await mount(
    <ScrollView height={3}>
      <Markdown
        onLinkPress={onLinkPress}
      >{`[one](a.md) [two](b.md)${'\n\ntext'.repeat(9)}\n\n[three](c.md)`}</Markdown>
    </ScrollView>,
  );
  await app.click('two');
  await app.press('right', 'enter');
  expect(onLinkPress.mock.calls).toEqual([['b.md'], ['c.md']]);
  expect(app.cellAt('three').inverse).toBe(true);
});

test('text that streams in does not render finished blocks again', async () => {
  const highlight = vi.fn((code: string) => `\x1b[1m${code}\x1b[0m`);
  let source = '```ts\ndone\n```\n\nThen';
  const app = await mount(<Markdown highlight={highlight}>{source}</Markdown>);
  for (const token of [' more', '\n\n', '- a', '\n- b', '\n\n# End']) {
    source += token;
    await app.rerender(<Markdown highlight={highlight}>{source}</Markdown>);
  }
  expect(app.text()).toContain('• b\n\nEnd');
  expect(app.cellAt('done').bold).toBe(true);
  expect(highlight.mock.calls).toEqual([['done', 'ts']]);
});

test('however a document arrives, it parses as it does whole', () => {
  const parts = [
    '\n',
    '\n\n',
    '\n\n',
    'text',
    '# ',
    '- ',
    '1. ',
    '  ',
    '    ',
    '> ',
    '```',
    '===',
    '---',
    '**',
    '| a | b |\n',
    '|-|-|\n',
    '[ref]',
    '[ref]: /url\n',
    '<div>',
    '<!--',
    '-->',
    '\r\n',
  ];
  const property = fc.property(
    fc.array(fc.constantFrom(...parts), { maxLength: 40, size: 'max' }),
    (chosen) => {
      const source = chosen.join('');
      let document: MarkdownDocument | undefined;
      for (let end = 0; end <= source.length; end++) document = parseDocument(source.slice(0, end), document);
      expect([...(document?.tokens ?? [])]).toEqual([...parseDocument(source).tokens]);
    },
  );
  fc.assert(property, { seed: 6, numRuns: 100 });
});

test('with autoFocus, Enter presses its first link', async () => {
  const onLinkPress = vi.fn();
  const app = await mount(
    <Markdown autoFocus onLinkPress={onLinkPress}>
      [Guide](guide.md)
    </Markdown>,
  );
  await app.press('enter');
  expect(onLinkPress.mock.calls).toEqual([['guide.md']]);
});
