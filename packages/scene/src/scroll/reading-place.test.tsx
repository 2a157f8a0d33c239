import { Box, measureElement, ScrollView, Text } from 'inkpaw';
import { mount } from 'inkpaw/testing';
import { createRef } from 'react';
import { describe, expect, test } from 'vitest';
import { range, rowsOf, wheel } from '../../../../tests/support/scrolling.ts';

const chat = (ids, props = {}, body = () => 'body', version = 'only') => (
  <ScrollView height={6} {...props}>
    {ids.map((id) => (
      <Box key={id} flexDirection="column">
        <Text>#{id}</Text>
        <Text key={version} wrap="prose">
          {body(id)}
        </Text>
      </Box>
    ))}
  </ScrollView>
);

// Short columns are laid out whole, long ones are stacked, and the longest are partly estimated.
describe.each([20, 50, 300])('among %i messages', (count) => {
  const ids = range(0, count);
  const reading = async (props, body) => {
    const view = createRef();
    const app = await mount(chat(ids, { ...props, ref: view }, body), { columns: 30, rows: 8 });
    view.current.childNodes[0].childNodes[10].scrollIntoView({ block: 'start' });
    await app.advanceTime(0);
    expect(rowsOf(app)[0]).toBe('#10');
    return app;
  };

  test.each([
    ['added', [...range(1000, 1020), ...ids]],
    ['removed', ids.slice(5)],
    ['reordered', [...ids.slice(3), 2, 1, 0]],
    ['brought from below', [count - 1, ...ids.slice(0, -1)]],
  ])('rows %s above leave the reader where they were', async (_, next) => {
    const app = await reading();
    const before = rowsOf(app);
    await app.rerender(chat(next));
    expect(rowsOf(app)).toEqual(before);
  });

  test('rows that grow above do too, in one frame', async () => {
    const app = await reading({ stickToBottom: true });
    const frames = [];
    app.onFrame(() => frames.push(rowsOf(app)[0]));
    await app.rerender(chat(ids, { stickToBottom: true }, (id) => (id < 10 ? 'a\nb\nc' : 'body')));
    expect(new Set(frames)).toEqual(new Set(['#10']));
  });

  test('a new width does too, and the wheel then moves by its own three rows', async () => {
    const app = await reading({}, () => 'one two three four five');
    await app.resize(12, 8);
    expect(rowsOf(app).slice(0, 4)).toEqual(['#10', 'one two', 'three four', 'five']);
    await wheel(app, -4);
    expect(rowsOf(app)[0]).toBe('#7');
  });

  test('so does a width that the window has had before, when the reader was elsewhere', async () => {
    const app = await reading({}, (id) => `one two three four five\nend ${id}`);
    await app.resize(12, 8);
    await app.resize(30, 8);
    const messages = count < 50 ? 2 : 30;
    app.elementAt(29, 0).scrollBy(0, 3 * messages + 2);
    await app.advanceTime(0);
    expect(rowsOf(app)[0]).toBe(`end ${10 + messages}`);
    await app.resize(12, 8);
    expect(rowsOf(app)[0]).toBe(`end ${10 + messages}`);
  });

  test('when the top row goes, or is moved far away, the rows under it stay', async () => {
    for (const next of [ids.filter((id) => id !== 10), [10, ...ids.filter((id) => id !== 10)]]) {
      const app = await reading();
      await app.rerender(chat(next));
      expect(rowsOf(app)[2]).toBe('#11');
    }
  });

  test('so do rows that were added above while the view was hidden', async () => {
    const app = await reading();
    const before = rowsOf(app);
    await app.rerender(chat(ids, { display: 'none' }));
    await app.rerender(chat([1000, ...ids], { display: 'none' }));
    await app.rerender(chat([1001, 1000, ...ids], { display: 'none' }));
    await app.rerender(chat([1001, 1000, ...ids]));
    expect(rowsOf(app)).toEqual(before);
  });

  test('a bar that runs beside all the rows does not hold the view', async () => {
    const barred = (shown) => (
      <ScrollView height={6}>
        <Box>
          <Box width={1} flexShrink={0} backgroundColor="blue" />
          <Box flexDirection="column" flexGrow={1}>
            {shown.map((id) => (
              <Text key={id}>#{id}</Text>
            ))}
          </Box>
        </Box>
      </ScrollView>
    );
    const app = await mount(barred(ids), { columns: 30, rows: 8 });
    await wheel(app, 2);
    await app.rerender(barred([1000, 1001, ...ids]));
    expect(rowsOf(app)[0]).toBe(' #6');
  });

  test('nor does it at the top of a chat', async () => {
    const page = (all) => (
      <ScrollView height={6} stickToBottom>
        <Box>
          <Box width={1} backgroundColor="red" />
          <Box flexDirection="column">{chat(all).props.children}</Box>
        </Box>
      </ScrollView>
    );
    const app = await mount(page(ids));
    await app.press('home');
    await app.rerender(page([1000, ...ids]));
    expect(rowsOf(app)[0]).toBe(' #0');
  });

  test('overflowAnchor="none" keeps the offset instead', async () => {
    const app = await reading({ overflowAnchor: 'none' });
    await app.rerender(chat([1000, ...ids], { overflowAnchor: 'none' }));
    expect(rowsOf(app)[0]).toBe('#9');
  });

  test('at the very top a view stays there, unless it is a chat loading older messages', async () => {
    for (const [stickToBottom, top] of [
      [false, '#1000'],
      [true, '#0'],
    ]) {
      const app = await mount(chat(ids, { stickToBottom }));
      await app.press('home');
      await app.rerender(chat([1000, ...ids], { stickToBottom }));
      expect(rowsOf(app)[0]).toBe(top);
    }
  });

  test.each([
    ['among them', (messages) => messages],
    ['outside their box', (messages) => <Box flexDirection="column">{messages}</Box>],
  ])('at the top of a chat, older messages come under a header %s', async (_, wrap) => {
    const page = (all, header) => (
      <ScrollView height={6} stickToBottom>
        <Text>{header}</Text>
        {wrap(chat(all).props.children)}
      </ScrollView>
    );
    const app = await mount(page(ids, 'Today'));
    await app.press('home');
    await app.rerender(page(ids, 'Today\nLoading'));
    expect(rowsOf(app).slice(0, 3)).toEqual(['Today', 'Loading', '#0']);
    await app.rerender(page([1000, 1001, ...ids], 'Today\nDone'));
    expect(rowsOf(app).slice(0, 3)).toEqual(['#1001', 'body', '#0']);
  });

  test('a reversed column starts at the bottom and follows what is added there', async () => {
    const app = await mount(chat(ids, { flexDirection: 'column-reverse' }));
    expect(rowsOf(app)[4]).toBe('#0');
    await app.rerender(chat([1000, ...ids], { flexDirection: 'column-reverse' }));
    expect(rowsOf(app)[4]).toBe('#1000');
  });
});

test('inside one long text, the first line that shows stays when it wraps anew or gains lines above', async () => {
  const words = range(0, 200)
    .map((at) => `w${String(at).padStart(3, '0')}`)
    .join(' ');
  const page = (text) => (
    <ScrollView height={4}>
      <Text wrap="prose">{text}</Text>
    </ScrollView>
  );
  const app = await mount(page(words), { columns: 21, rows: 6 });
  await wheel(app, 2);
  expect(rowsOf(app)[0]).toBe('w024 w025 w026 w027');
  await app.resize(11, 6);
  expect(rowsOf(app)[0]).toBe('w024 w025');
  await app.rerender(page(`older\nlines\n${words}`));
  expect(rowsOf(app)[0]).toBe('w024 w025');
});

describe('what a long column costs', () => {
  const costOf = async (count, change, wrap = (tree) => tree) => {
    const ref = createRef();
    const ids = range(0, count);
    const app = await mount(
      <Box ref={ref} flexDirection="column">
        {wrap(ids)}
      </Box>,
      { columns: 30, rows: 8 },
    );
    const { work } = ref.current.scene;
    const before = { ...work };
    await change(app, ids, (...next) =>
      app.rerender(
        <Box ref={ref} flexDirection="column">
          {wrap(...next)}
        </Box>,
      ),
    );
    const cost = [work.nodesLaidOut - before.nodesLaidOut, work.nodesPainted - before.nodesPainted];
    await app.unmount();
    return cost;
  };
  const scrolling = (ids, body) => chat(ids, { stickToBottom: true }, body);
  const beside = (ids, body) => (
    <Box>
      <Box width={5} />
      <Box flexDirection="column" width="75%">
        {scrolling(ids, body)}
      </Box>
    </Box>
  );
  const inline = (ids, body) => chat(ids, {}, body).props.children;
  const overlapping = (ids, body) => [
    <Box key="frame" borderStyle="single" />,
    <Box key="title" marginTop={-1}>
      <Text>title</Text>
    </Box>,
    ...inline(ids, body),
  ];
  const append = (_app, ids, show) => show([...ids, 'new']);
  const grow = (_app, ids, show) => show(ids, (id) => (id === ids.at(-1) ? 'a\nb' : 'body'));
  const narrow = (app) => app.resize(20, 8);

  test.each([
    ['appending in a view', append, scrolling],
    ['growing in a view', grow, scrolling],
    ['narrowing a view', narrow, scrolling],
    ['appending in a view of a fractional width', append, beside],
    ['appending to a plain column', append, inline],
    ['appending under boxes that overlap', append, overlapping],
    ['growing in a plain column', grow, inline],
  ])('%s is the same for 150 messages as for 1,500', async (_, change, wrap) => {
    const [laidOut, painted] = await costOf(150, change, wrap);
    expect(await costOf(1500, change, wrap)).toEqual([laidOut, painted]);
    expect(laidOut).toBeLessThan(60);
  });
});

test.each([0, 1])(
  'a transcript in one text holds its place as lines come above, %i steps from its top',
  async (steps) => {
    const page = (first) => (
      <ScrollView height={6} stickToBottom>
        <Text>{range(first, 200).join('\n')}</Text>
      </ScrollView>
    );
    const app = await mount(page(110));
    await app.press('home');
    await wheel(app, steps);
    await app.rerender(page(100));
    expect(rowsOf(app)[0]).toBe(String(110 + 3 * steps));
  },
);

test('a message that fills the view stays when all that is in it is replaced as rows come above', async () => {
  const page = (ids, version) =>
    chat(ids, {}, (id) => (id === 1 ? range(0, 30).join('\n') : 'body'), version);
  const app = await mount(page([0, 1, 2], 'draft'), { columns: 30, rows: 8 });
  await wheel(app, 3);
  const before = rowsOf(app);
  await app.rerender(page([8, 9, 0, 1, 2], 'final'));
  expect(rowsOf(app)).toEqual(before);
});

test('sizes that were left for later are exact when they are read, through Yoga’s node too', async () => {
  const readers = [
    (view) => view.scrollHeight / 4,
    (view) => view.childNodes[0].childNodes[299].getBoundingClientRect().bottom / 4,
    (view) => measureElement(view.childNodes[0].childNodes[299]).y / 4 + 1,
    (view) => view.childNodes[0].childNodes[299].yogaNode.getComputedTop() / 4 + 1,
  ];
  for (const read of readers) {
    const view = createRef();
    const app = await mount(
      chat(range(0, 300), { ref: view }, () => 'one two three four five'),
      { columns: 30, rows: 8 },
    );
    await app.resize(12, 8);
    expect(read(view.current)).toBe(300);
  }
});
