import { Box, ScrollView, Text } from 'inkpaw';
import { mount } from 'inkpaw/testing';
import { createRef, useState } from 'react';
import { describe, expect, test } from 'vitest';
import { range, rowsOf, wheel } from '../../../../tests/support/scrolling.ts';

const messages = (ids) =>
  ids.map((id) => (
    <Box key={id} flexDirection="column">
      <Text>#{id}</Text>
      <Text>body</Text>
    </Box>
  ));

// A short column is laid out whole, and a long one is stacked.
describe.each([20, 50, 300])('among %i messages', (count) => {
  const ids = range(0, count);

  test.each(['onClick', 'onMouseDown', 'onMouseUp'])(
    'what %s opens stays under the pointer, even at the tail',
    async (handler) => {
      function Fold() {
        const [isOpen, setOpen] = useState(false);
        return (
          <Box flexDirection="column">
            <Text {...{ [handler]: () => setOpen(true) }}>fold</Text>
            {isOpen && <Text>{'inside\n'.repeat(9)}</Text>}
          </Box>
        );
      }
      for (const after of [[], ['last']]) {
        const rows = [
          ...ids.map((id) => <Text key={id}>{id}</Text>),
          <Fold key="fold" />,
          ...after.map((id) => <Text key={id}>{id}</Text>),
        ];
        const app = await mount(
          <ScrollView height={6} stickToBottom>
            {rows}
          </ScrollView>,
        );
        const at = app.locate('fold');
        await app.click(at);
        expect(app.locate('fold')).toEqual(at);
      }
    },
  );

  test.each([
    ['to the end', (rows, id) => [...rows.filter((other) => other !== id), id], ['#10', '#11', '#13']],
    ['to the top', (rows, id) => [id, ...rows.filter((other) => other !== id)], ['#10', '#11', '#13']],
    ['down by one', (rows, id) => rows.with(id, id + 1).with(id + 1, id), ['#10', '#11', '#13']],
    ['nowhere, as its neighbours change', (rows) => rows.toSpliced(10, 4, 12, 1000), ['#8', '#9', '#12']],
  ])('a row that a click moves %s does not take the view along', async (_, move, expected) => {
    const view = createRef();
    function Tasks() {
      const [rows, setRows] = useState(ids);
      return (
        <ScrollView ref={view} height={6}>
          {rows.map((id) => (
            <Box key={id}>
              <Text onClick={() => setRows(move(rows, id))}>#{id}</Text>
            </Box>
          ))}
        </ScrollView>
      );
    }
    const app = await mount(<Tasks />);
    view.current.scrollTop = 10;
    await app.advanceTime(0);
    await app.click('#12');
    expect(rowsOf(app).slice(0, 3)).toEqual(expected);
  });

  test('a button in the last message that adds a reply goes on following the end', async () => {
    function Approve() {
      const [replies, setReplies] = useState([]);
      return (
        <ScrollView height={6} stickToBottom>
          {messages(ids)}
          <Box flexDirection="column">
            <Text>May I?</Text>
            <Text onClick={() => setReplies(['Done'])}>Approve</Text>
          </Box>
          {replies.map((reply) => (
            <Text key={reply}>{reply}</Text>
          ))}
        </ScrollView>
      );
    }
    const app = await mount(<Approve />);
    await app.click('Approve');
    expect(rowsOf(app)[5]).toBe('Done');
  });

  test('a reply that grows as its plain text is pressed is still followed', async () => {
    function Reply() {
      const [text, setText] = useState('reply');
      return (
        <Box onMouseDown={() => setText('reply\ngoes\non')}>
          <ScrollView height={6} stickToBottom>
            {messages(ids)}
            <Text>{text}</Text>
          </ScrollView>
        </Box>
      );
    }
    const app = await mount(<Reply />);
    await app.click('reply');
    expect(rowsOf(app)[5]).toBe('on');
  });

  test('a click that only adds a message at the end goes on following the end', async () => {
    function Retry() {
      const [rows, setRows] = useState(ids);
      return (
        <ScrollView height={6} stickToBottom>
          {rows.map((id) => (
            <Text key={id} onClick={() => setRows([...rows, 'new'])}>
              #{id}
            </Text>
          ))}
        </ScrollView>
      );
    }
    const app = await mount(<Retry />);
    await app.click(`#${count - 3}`);
    expect(rowsOf(app)[5]).toBe('#new');
  });

  test('a button that opts out of anchoring leaves the place to the messages that it loads others above', async () => {
    function Older() {
      const [all, setAll] = useState(ids);
      return (
        <ScrollView height={6} stickToBottom>
          <Box overflowAnchor="none" onClick={() => setAll([1000, 1001, ...ids])}>
            <Text>Load older</Text>
          </Box>
          {messages(all)}
        </ScrollView>
      );
    }
    const app = await mount(<Older />);
    await app.press('home');
    await app.click('Load older');
    expect(rowsOf(app).slice(0, 2)).toEqual(['body', '#0']);
  });

  test('a stuck heading stays under the pointer as a click shortens its section, and then collapses it', async () => {
    function Section() {
      const [length, setLength] = useState(30);
      return (
        <Box flexDirection="column">
          <Box position="sticky" top={0} onClick={() => setLength(length === 30 ? 25 : 0)}>
            <Text>file.ts</Text>
          </Box>
          {range(0, length).map((line) => (
            <Text key={line}>line {line}</Text>
          ))}
        </Box>
      );
    }
    const app = await mount(
      <ScrollView height={6}>
        <Text>above</Text>
        <Section />
        {messages(ids)}
      </ScrollView>,
    );
    await wheel(app, 4);
    await app.click('file.ts');
    expect(rowsOf(app).slice(0, 2)).toEqual(['file.ts', 'line 11']);
    await app.click('file.ts');
    expect(rowsOf(app).slice(0, 2)).toEqual(['file.ts', '#0']);
  });

  describe('where the click swaps elements', () => {
    const inside = <Text>{'inside\n'.repeat(9)}</Text>;
    const Closed = ({ name, onClick }) => (
      <Box flexDirection="column" onClick={onClick}>
        <Text>{name}</Text>
        <Text>…</Text>
      </Box>
    );
    const Open = ({ name }) => (
      <Box flexDirection="column">
        <Text>{name}</Text>
        {inside}
      </Box>
    );
    /** Clicks "fold" in a chat of what `rows` gives, before the click and after it. */
    async function click(rows) {
      function Chat() {
        const [isClicked, setClicked] = useState(false);
        return (
          <ScrollView height={6} stickToBottom>
            {rows(isClicked, () => setClicked(true))}
          </ScrollView>
        );
      }
      const app = await mount(<Chat />);
      const { y } = app.locate('fold');
      await app.click('fold');
      return { rows: rowsOf(app), y };
    }
    const fold = (isOpen, onClick) =>
      isOpen ? <Open key="fold" name="fold" /> : <Closed key="fold" name="fold" onClick={onClick} />;

    test.each([
      ['the last row', (...state) => [...messages(ids), fold(...state)]],
      ['another row', (...state) => [...messages(ids), fold(...state), ...messages([1000])]],
      ['a part of a row', (...state) => [...messages(ids), <Box key="row">{fold(...state)}</Box>]],
      [
        'a row under one that closes',
        (isClicked, onClick) => [
          ...messages(ids),
          isClicked ? <Closed key="other" name="other" /> : <Open key="other" name="other" />,
          fold(isClicked, onClick),
          ...messages([1000]),
        ],
      ],
    ])('the open form of %s stays under the pointer', async (_, page) => {
      const { rows, y } = await click(page);
      expect(rows.slice(y, y + 2)).toEqual(['fold', 'inside']);
    });

    test.each([
      [
        'a prompt makes way for its output',
        (isClicked, onClick) => [
          ...messages(ids),
          isClicked ? (
            messages(range(990, 1001))
          ) : (
            <Box key="prompt" flexDirection="column">
              <Text>May I?</Text>
              <Text onClick={onClick}>fold</Text>
            </Box>
          ),
        ],
      ],
      [
        'another conversation takes the place of this one',
        (isClicked, onClick) =>
          isClicked
            ? messages(range(500, 1001))
            : [...messages(ids), fold(false, onClick), ...messages([999])],
      ],
      [
        'the box of another conversation does',
        (isClicked, onClick) => (
          <Box key={isClicked} flexDirection="column">
            {isClicked
              ? messages(range(500, 1001))
              : [...messages(ids), fold(false, onClick), ...messages([999])]}
          </Box>
        ),
      ],
      [
        'a row removes itself',
        (isClicked, onClick) => [...messages(ids), !isClicked && fold(false, onClick), ...messages([1000])],
      ],
    ])('the end is still followed when %s', async (_, page) => {
      expect((await click(page)).rows[4]).toBe('#1000');
    });
  });
});
