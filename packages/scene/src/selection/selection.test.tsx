import { Box, ScrollView, Text, useClipboard, useSelection } from 'inkpaw';
import { mount } from 'inkpaw/testing';
import { expect, test } from 'vitest';

async function mountSelectable(content, options = { columns: 16 }) {
  const state = {};
  function Example({ children }) {
    const selection = useSelection();
    const { copy } = useClipboard();
    Object.assign(state, selection);
    return (
      <Box flexDirection="column">
        <Box userSelect="text" flexDirection="column">
          {children}
        </Box>
        <Text onClick={() => copy(selection.text)}>copy</Text>
        <Text>elsewhere</Text>
      </Box>
    );
  }
  const app = await mount(<Example>{content}</Example>, options);
  return { app, state, show: (next) => app.rerender(<Example>{next}</Example>) };
}

const inverted = (app, y) =>
  Array.from({ length: 16 }, (_, x) => (app.cellAt(x, y).inverse ? app.cellAt(x, y).text : '')).join('');

test('the copied text is the source: no border, no padding, no break at a soft wrap', async () => {
  const { app } = await mountSelectable(
    <Box borderStyle="round" paddingX={1} flexDirection="column">
      <Text>the quick brown 狐 jumps</Text>
      <Text>{'over\tit'}</Text>
    </Box>,
  );
  await app.drag({ x: 6, y: 1 }, { x: 15, y: 4 });
  expect([1, 2].map((y) => inverted(app, y).trim())).toEqual(['quick', 'brown 狐']);
  await app.click('copy');
  expect(app.clipboard).toBe('quick brown 狐 jumps\nover\tit');
});

test('a drag backwards selects the same as forwards', async () => {
  const { app, state } = await mountSelectable(<Text>abcdef</Text>);
  await app.drag({ x: 4, y: 0 }, { x: 1, y: 0 });
  expect(state.text).toBe('bcde');
});

test('a double click takes a word, a triple the line, and dragging on takes whole words', async () => {
  const { app, state } = await mountSelectable(<Text>{'one two three four five\nsix'}</Text>);
  await app.doubleClick('two');
  expect(state.text).toBe('two');
  await app.click('two');
  expect(state.text).toBe('one two three four five');
  await app.click('three');
  await app.drag('three', 'four');
  expect(state.text).toBe('three four');
});

test('texts on one row are joined as they look, and userSelect="none" is left out', async () => {
  const { app, state } = await mountSelectable(
    [1, 2].map((line) => (
      <Box key={line} gap={1}>
        <Text userSelect="none">{line}</Text>
        <Box>
          <Text>a</Text>
          <Text>b</Text>
        </Box>
        <Text>c</Text>
      </Box>
    )),
  );
  await app.drag({ x: 2, y: 0 }, { x: 9, y: 1 });
  expect(state.text).toBe('ab c\nab c');
});

test('a press elsewhere, clear() and a change of the text end a selection; growth does not', async () => {
  const { app, state, show } = await mountSelectable(<Text>hello there</Text>);
  const select = () => app.drag({ x: 0, y: 0 }, { x: 4, y: 0 });
  await select();
  await app.click('elsewhere');
  expect([state.text, inverted(app, 0)]).toEqual(['', '']);
  await select();
  state.clear();
  await app.waitFor(() => state.text === '' && inverted(app, 0) === '');
  await select();
  await show(<Text>hello there you</Text>);
  expect([state.text, inverted(app, 0)]).toEqual(['hello', 'hello']);
  await show(<Text>goodbye</Text>);
  expect([state.text, inverted(app, 0)]).toEqual(['', '']);
});

test('preventDefault on the press selects nothing', async () => {
  const { app, state } = await mountSelectable(
    <Text onMouseDown={(event) => event.preventDefault()}>hello</Text>,
  );
  await app.drag({ x: 0, y: 0 }, { x: 4, y: 0 });
  expect(state.text).toBe('');
});

test('selecting to a view’s edge scrolls it and takes what comes into sight', async () => {
  const { app, state } = await mountSelectable(
    <ScrollView height={3}>
      <Text>{'a\nb\nc\nd\ne\nf\ng'}</Text>
    </ScrollView>,
  );
  await app.mouseDown('b');
  await app.hover({ x: 3, y: 2 });
  await app.advanceTime(100);
  expect(state.text).toBe('b\nc\nd\ne');
});

test('a margin or a gap is a blank line, and so is an empty line, but a border is not', async () => {
  const { app, state } = await mountSelectable(
    <>
      <Text>a</Text>
      <Text>{''}</Text>
      <Box borderStyle="single" flexDirection="column" gap={2}>
        <Text>b</Text>
        <Text>c</Text>
      </Box>
      <Box flexDirection="column" marginTop={1}>
        <Text>d</Text>
        <Box height={1}>
          <Text>{''}</Text>
        </Box>
        <Text>e</Text>
      </Box>
    </>,
  );
  await app.drag({ x: 0, y: 0 }, { x: 5, y: 10 });
  expect(state.text).toBe('a\nb\n\nc\n\nd\n\ne');
});

test.each([
  [undefined, 'one two three end'],
  ['row', 'one two three\tend'],
])('a row with the role %s stays one line when its text wraps', async (role, expected) => {
  const { app, state } = await mountSelectable(
    <Box aria-role={role} gap={1}>
      <Box width={8}>
        <Text>one two three</Text>
      </Box>
      <Text>end</Text>
    </Box>,
  );
  await app.drag({ x: 0, y: 0 }, { x: 15, y: 0 });
  expect(state.text).toBe(expected);
});

test('copyAs rewrites nested text, and a box that the selection goes beyond', async () => {
  const { app, state } = await mountSelectable(
    <>
      <Box copyAs={(text) => `> ${text}`}>
        <Text>
          a
          <Text copyAs={() => '\t'}>
            -<Text bold>-</Text>
          </Text>
          b
        </Text>
      </Box>
      <Text>c</Text>
    </>,
  );
  await app.drag({ x: 0, y: 0 }, { x: 5, y: 1 });
  expect(state.text).toBe('> a\tb\nc');
  await app.drag({ x: 2, y: 0 }, { x: 5, y: 0 });
  expect(state.text).toBe('\tb');
});

test('a selection that starts in a group leaves out the others', async () => {
  const { app, state } = await mountSelectable(
    [1, 2].map((line) => (
      <Box key={line} gap={1}>
        {['a', 'b'].map((side) => (
          <Box key={side} selectionGroup={side}>
            <Text>{side + line}</Text>
          </Box>
        ))}
      </Box>
    )),
  );
  await app.drag({ x: 0, y: 0 }, { x: 9, y: 1 });
  expect(state.text).toBe('a1\na2');
});
