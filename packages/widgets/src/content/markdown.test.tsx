import { Box, renderToString, ScrollView, Static, Text } from 'inkpaw';
import { mount } from 'inkpaw/testing';
import { expect, test, vi } from 'vitest';
import { screen } from '../../../../tests/support/screen.ts';
import { Code, Markdown } from './index.ts';
import { mountSelectable } from './selectable.fixture.tsx';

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
  ['a</br>b <strike>c</strike> <picture><source srcset="d.png"></picture>', 'a\nb c'],
  [String.raw`\[[more](https://example.com/a_b)\]`, '[more]'],
  ['**Q:** Why?\n**A:** So.', 'Q: Why?\nA: So.'],
  ['**1. 打开：**文件\n**2. 保存：**文件', '1. 打开：文件\n2. 保存：文件'],
  ['**Note**\nwrapped by\n**hand** here', 'Note\nwrapped by hand here'],
  ['> [!WARNING]\n> Careful', '│ [!WARNING]\n│ Careful'],
  ['', ''],
])('%j reads as %j', async (source, expected) => {
  expect((await open(source)).text()).toBe(expected);
});

test.each([600, 20_000])('quotes nested %i deep still show their text', (depth) => {
  expect(renderToString(<Markdown>{`${'>'.repeat(depth)} deep`}</Markdown>)).toContain('deep');
});

test('with breaks, every newline is one', () => {
  expect(renderToString(<Markdown breaks>{'Name: Bob\nAge: 3\n\n- a\n  b'}</Markdown>)).toBe(
    'Name: Bob\nAge: 3\n\n• a\n  b',
  );
});

test('a fence of Markdown keeps the fences inside it', async () => {
  expect((await open('```md\n```js\na\n```\n```\n**After**', 11)).text()).toBe(screen`
    ╭─────────╮
    │ ${'```'}js   │
    │ a       │
    │ ${'```'}     │
    ╰─────────╯

    After`);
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

test.each([
  '3~5 days by air or 7~9 days',
  '需要 3~5 天，或 7~~9 天，或 10~~12 天',
  'See ~/a and ~/b, about ~5 or ~6',
  '2*3*4 = 24, a*b + c*d, and (a+b)*(c+d)*e',
  '2**8 and x**2 + y**2',
  'Match *.ts,*.js and src/**/*.ts or lib/**/*.js',
  '**/*.ts and **/*.js, test_*.py and b_*.py',
  'f(*args, **kwargs) and g(*a, **k), *p+*q',
  'Edit __init__.py, call obj.__len__() if __name__ is __main__',
  'snake_case_name and _private',
  String.raw`C:\Users\me\.config\*.txt and \\server\share`,
  String.raw`^\d+\.\d+$ and ¯\_(ツ)_/¯`,
  String.raw`$a_1 * b_2 * c$, \(x^*\) and \[ y_* = z_* \]`,
  'Use a <div> or a <b>, Box<a>, List<B> and cp <source> <dest>',
  '<div> is a block element',
  '<config>\n  <a>1</a>\n</config>',
  '[INFO]: started\n[INFO]: done',
  '[1]: https://example.com/a\n[2]: https://example.com/b',
  'A claim[^1]\n\n[^1]: Wikipedia',
  '1. one\n5. five\n\n1) other',
  '步骤：\n1、下载\n2、安装',
  'src/\n├── a.ts\n└── b.ts',
  '✅ done\n❌ not yet',
  'Call handlers[name](event) or grid[0][1](x, y)',
  '报告_最终版_v2.docx',
  '$$\na_1 * b_2 \\\\\n- c * d\n$$',
  'Pass **kwargs or **opts, then **{a: 1}',
  'AT&T, a &b; c, &constructor;',
])('%j shows as written', async (source) => {
  expect((await open(source, 80)).text()).toBe(source);
});

test.each([
  ['**注意：**这会删除文件', '注意：这会删除文件', '注', 'bold'],
  ['这是**“重点”**内容，**再来（一次）**吧', '这是“重点”内容，再来（一次）吧', '再', 'bold'],
  ['运行**`ls`**命令', '运行ls命令', 'ls', 'bold'],
  ['*注意：*这里', '注意：这里', '注', 'italic'],
  ['__注意：__这里', '注意：这里', '注', 'bold'],
  ['**注意： **这里 **and so **.', '注意： 这里 and so .', 'so', 'bold'],
  ['~~删除。~~之后', '删除。之后', '删', 'strikethrough'],
  ['**괄호(a)**가', '괄호(a)가', '괄', 'bold'],
  ['**Note:**this', 'Note:this', 'Note', 'bold'],
  ['**.env** and **/api**/**v2**', '.env and /api/v2', '.env', 'bold'],
  ['$5 is **cheap**, $10 is not', '$5 is cheap, $10 is not', 'cheap', 'bold'],
  [String.raw`**C:\Users** \*here\*`, String.raw`C:\Users *here*`, 'Users', 'bold'],
  ['__strong__ ***both***', 'strong both', 'both', 'italic'],
  ['<b>a *tag*</b>', 'a tag', 'tag', 'bold'],
  [
    '<p align="center">\n  <b>Title</b>\n  <img src="a.png"\n alt="Logo">\n</p>',
    'Title\n[Logo]',
    'Title',
    'bold',
  ],
  ['<details><summary><i>More</i></summary>\n\nText\n\n</details>', 'More\n\nText', 'More', 'italic'],
  ['第一行\n**第二**行\n第三行', '第一行第二行第三行', '二', 'bold'],
])('%j reads as %j', async (source, expected, target, attribute) => {
  const app = await open(source, 60);
  expect(app.text()).toBe(expected);
  expect(app.cellAt(target)[attribute]).toBe(true);
});

test('an address ends where Chinese goes on', async () => {
  const app = await open('见 https://example.com/a，**然后**访问https://example.com/b查看', 80);
  expect(app.cellAt('com/a').href).toBe('https://example.com/a');
  expect(app.cellAt('com/b').href).toBe('https://example.com/b');
  expect(app.cellAt('然').bold).toBe(true);
});

test('a definition that is used is a link, and a comment stays hidden', async () => {
  const app = await open('[//]: # (note)\n\nSee [the Guide].\n\n[the guide]: https://example.com');
  expect(app.text()).toBe('See the Guide.');
  expect(app.cellAt('Guide').href).toBe('https://example.com');
});

test('where nothing opens a link, its address follows the label', () => {
  const source = '[site](https://example.com), https://example.org, [top](#top), [](a.md), [file](b.md)';
  expect(renderToString(<Markdown>{source}</Markdown>, { columns: 100 })).toBe(
    'site (https://example.com), https://example.org, top, a.md, file (b.md)',
  );
});

const RELEASES = `| Released | Version | Platform | Maintainer | Status | Checksum | Downloads | Notes |
|-|-|-|-|-|-|-|-|
| 2026-01-02 | 10.20.3 | Windows | maintainer | stable | deadbeef | 1234567 | fixes a great many small things |`;

test.each([80, 77, 71])('a table in %i columns keeps its words whole', async (columns) => {
  const app = await open(RELEASES, columns);
  expect(
    app
      .text()
      .split(/\s+/)
      .filter((word) => /\w/.test(word))
      .sort(),
  ).toEqual(RELEASES.match(/\w[\w.-]*/g)?.sort());
  expect(app.text().split('\n')[2]).toMatch(/^2026-01-02 .* fixes/);
});

test('a table whose words cannot fit becomes records, and a table again when they can', async () => {
  const app = await open('| Released | Maintainer |\n|-|-|\n| 2026-01-02 | a |\n| 2026-03-04 | b |', 20);
  expect(app.text()).toBe('Released: 2026-01-02\nMaintainer: a\n\nReleased: 2026-03-04\nMaintainer: b');
  await app.resize(30, 10);
  expect(app.text()).toContain('2026-01-02  a');
});

test('a table loses no cell', async () => {
  const app = await open('| Type | Use |\n|-|-|\n| `a|b` | union |\n| x | y | z |\n| only |', 40);
  expect(app.text().split('\n').slice(2)).toEqual(['a|b   union', 'x     y | z', 'only']);
});

test('a table in Static is laid out from its first render', () => {
  const output = renderToString(
    <Static items={[RELEASES]}>{(text) => <Markdown key="1">{text}</Markdown>}</Static>,
  );
  expect(output).toMatch(/2026-01-02 .* fixes/);
});

test('code is highlighted by default, and a path over it is kept', async () => {
  const app = await open('```ts title="a.ts"\nconst a = 1;\n```');
  expect(app.text()).toContain('title="a.ts"');
  expect(app.cellAt('const').color).not.toBe(app.cellAt(';').color);
});

test('components replace parts, and may be written in place', async () => {
  const code = vi.fn((props) => <Code lineNumbers {...props} />);
  const heading = ({ level, children }) => (
    <Text>
      {level}: {children}
    </Text>
  );
  const link = ({ href }) => <Text>{`<${href}>`}</Text>;
  const image = ({ source, alt }) => (
    <Box>
      <Text>{`${alt}=${source}`}</Text>
    </Box>
  );
  const view = (end) => (
    <Markdown
      components={{ code, heading, link, image }}
    >{`## Title\n\n\`\`\`js\na\n\`\`\`\n\n![cat](c.png)\n\n[x](y)${end}`}</Markdown>
  );
  const app = await mount(view(''));
  await app.rerender(view(' more'));
  expect(app.text()).toBe('2: Title\n\n1  a\n\ncat=c.png\n\n<y> more');
  expect(code.mock.calls.map(([props]) => props)).toEqual([{ children: 'a', language: 'js' }]);
});

test('an unknown component is an error that lists the known ones', () => {
  expect(() => renderToString(<Markdown components={{ h1: Text }}>a</Markdown>)).toThrow(
    /no component "h1".*heading/,
  );
});

test('copying keeps the structure', async () => {
  const source = [
    'One long paragraph that wraps.',
    '- outer item that wraps too\n  - inner\n    1. deep\n- next',
    '> quoted\n>\n> twice',
    '| a | b | c |\n|-|-|-|\n| a cell that has to wrap | | end |',
    '```\nif x:\n\n\ty\n```',
    'Last',
  ].join('\n\n');
  const { app, selected } = await mountSelectable(<Markdown>{source}</Markdown>, { columns: 24, rows: 40 });
  await app.drag({ x: 0, y: 0 }, { x: 9, y: app.locate('Last').y });
  expect(selected().split('\n\n')).toEqual([
    'One long paragraph that wraps.',
    '• outer item that wraps too\n  - inner\n    1. deep\n• next',
    '> quoted\n>\n> twice',
    'a\tb\tc\na cell that has to wrap\t\tend',
    'if x:',
    '\ty',
    'Last',
  ]);
  await app.doubleClick('twice');
  expect(selected()).toBe('twice');
});

test('a screen reader hears the structure', async () => {
  const app = await mount(<Markdown>{'# Title\n\n1. one\n- [x] done\n\n```js\nlet a\n```'}</Markdown>, {
    isScreenReaderEnabled: true,
  });
  expect(app.text()).toBe('heading: Title\nlist: listitem: 1. one\nlist: listitem: (checked) done\nlet a');
});
