// A resize lays out and renders the messages that show, whatever they hold and whatever is beside them.
import { Box, ScrollView, Text, useBoxMetrics, useWindowSize } from 'inkpaw';
import { mount } from 'inkpaw/testing';
import { Button, Code, Diff, Markdown, Table, TextInput, Tree } from 'inkpaw/widgets';
import { createRef, Profiler, useRef } from 'react';
import { describe, expect, test } from 'vitest';

const SIZE = { columns: 60, rows: 12 };
const COUNT = 400;
const ROWS = Array.from({ length: 30 }, (_, at) => `row ${at}`);

const prose = (index) =>
  `${index} ${Array.from({ length: 30 }, (_, at) => 'w'.repeat(1 + ((at * index) % 7))).join(' ')}`;

const MESSAGES = {
  text: () => null,
  'a focused button': (index) => <Button autoFocus={index === 3}>Copy</Button>,
  code: (index) => <Code language="js">{`const n = ${index};`}</Code>,
  'a diff': (index) => <Diff before="a" after={`b${index}`} />,
  'a Markdown table': (index) => <Markdown>{`| a | b |\n|---|---|\n| ${index} | x |`}</Markdown>,
  'a few fields': (index) => index % 100 === 3 && <TextInput defaultValue="text" />,
  'a few tables': (index) => index % 100 === 3 && <Table height={5} columns={['length']} rows={ROWS} />,
  'a few trees': (index) => index % 100 === 99 && <Tree height={3} items={ROWS} defaultValue="row 20" />,
};

const FRAMES = {
  alone: (chat) => chat,
  'beside a sidebar': (chat) => (
    <Box flexGrow={1}>
      <Box width="25%" flexShrink={0} />
      <Box flexDirection="column" flexGrow={1}>
        {chat}
      </Box>
    </Box>
  ),
};

async function openChat(frame, extra) {
  const view = createRef();
  const rendered = new Set();
  const messages = Array.from({ length: COUNT }, (_, index) => (
    <Profiler key={index} id="message" onRender={() => rendered.add(index)}>
      <Box flexDirection="column">
        <Text>{prose(index)}</Text>
        {extra(index)}
      </Box>
    </Profiler>
  ));
  const chat = (
    <ScrollView ref={view} stickToBottom flexGrow={1}>
      {messages}
    </ScrollView>
  );
  const app = await mount(
    <Box flexDirection="column" height={SIZE.rows}>
      {frame(chat)}
    </Box>,
    SIZE,
  );
  return { app, view: view.current, rendered };
}

describe.each(Object.keys(FRAMES))('a long chat, %s', (frame) => {
  test.each(Object.keys(MESSAGES))('with %s, is resized at the cost of what shows', async (kind) => {
    const { app, view, rendered } = await openChat(FRAMES[frame], MESSAGES[kind]);
    rendered.clear();
    await app.resize(48, SIZE.rows);
    const deferred = view.scene.layout.stacks.estimated.flatMap(({ proxy }) => [...proxy.shown.deferred]);
    expect(deferred.length).toBeGreaterThan(COUNT * 0.9);
    expect(rendered.size).toBeLessThan(COUNT * 0.1);
    await app.unmount();
  });
});

test.each([1, COUNT])(
  'with useBoxMetrics in %i of the messages out of view, each is exact',
  async (count) => {
    const seen = new Map();
    const Measured = ({ index }) => {
      const ref = useRef(null);
      seen.set(index, useBoxMetrics(ref));
      return (
        <Box ref={ref}>
          <Text>{prose(index + 1)}</Text>
        </Box>
      );
    };
    const extra = (index) => index < count && <Measured index={index} />;
    const { app } = await openChat(FRAMES.alone, extra);
    await app.resize(30, SIZE.rows);
    const afterResize = [...seen.values()];
    // Reading the view's height lays out all that was left.
    expect(app.elementAt(29, 0).scrollHeight).toBeGreaterThan(COUNT);
    await app.advanceTime(0);
    expect(afterResize).toEqual([...seen.values()]);
    expect(afterResize.map(({ width }) => width)).toEqual(Array(count).fill(29));
    await app.unmount();
  },
);

test('an inactive useWindowSize renders for no resize, and catches up when it becomes active', async () => {
  const Size = ({ isActive }) => <Text>{useWindowSize({ isActive }).columns}</Text>;
  const app = await mount(<Size isActive={false} />, SIZE);
  await app.resize(40, 5);
  expect(app.text()).toBe('60');
  await app.rerender(<Size isActive />);
  expect(app.text()).toBe('40');
  await app.resize(30, 5);
  expect(app.text()).toBe('30');
  await app.unmount();
});
