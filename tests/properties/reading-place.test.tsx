import { Box, ScrollView, Text } from 'inkpaw';
import { mount } from 'inkpaw/testing';
import { createRef, memo } from 'react';
import { expect, test } from 'vitest';
import { createRandom } from '../support/random-tree.tsx';

const RUNS = Number(process.env.FUZZ_RUNS) || 30;

const LOOKS = [
  (label, body) => <Text>{`${label} ${body}`}</Text>,
  (label, body) => (
    <Box flexDirection="column" marginBottom={1}>
      <Text>{label}</Text>
      <Text>{body}</Text>
    </Box>
  ),
  (label, body) => (
    <Box borderStyle="round">
      <Box width={8} flexShrink={0}>
        <Text>{label}</Text>
      </Box>
      <Box flexGrow={1}>
        <Text>{body}</Text>
      </Box>
    </Box>
  ),
];

const Message = memo(({ message: { id, words }, look }) => look(`<${id}>`, 'word '.repeat(words)));

test('whatever changes above the view, the first message that shows stays on its screen row', async () => {
  let checked = 0;
  for (let seed = 0; seed < RUNS; seed++) {
    const random = createRandom(seed);
    let ids = 0;
    const create = (count) => Array.from({ length: count }, () => ({ id: ids++, words: random.int(1, 14) }));
    let messages = create(random.pick([23, 50, 150]));
    let headerHeight = 0;
    const view = createRef();
    const [look, sticks, isReversed] = [random.pick(LOOKS), random.chance(0.5), random.chance(0.2)];
    const page = () => (
      <ScrollView ref={view} height={14} stickToBottom={sticks}>
        <Box height={headerHeight} flexShrink={0} />
        <Box flexDirection={isReversed ? 'column-reverse' : 'column'}>
          {(isReversed ? messages.toReversed() : messages).map((message) => (
            <Message key={message.id} message={message} look={look} />
          ))}
        </Box>
      </ScrollView>
    );
    const app = await mount(page(), { columns: 40, rows: 16 });
    view.current.scrollTop = view.current.scrollHeight / 4;
    await app.advanceTime(0);
    const rowOf = (label) =>
      app
        .text()
        .split('\n')
        .findIndex((line) => line.includes(label));

    for (let step = 0; step < 6; step++) {
      const [label, id] = /<(\d+)>/.exec(app.text());
      const row = rowOf(label);
      const shown = messages.findIndex((message) => message.id === Number(id));
      // At either end there is no place to keep.
      if (shown < 3 || shown > messages.length - 16) break;
      const at = random.int(0, shown - 3);
      messages = random.pick([
        () => [...create(random.pick([1, 20, 120])), ...messages, ...create(1)],
        () => messages.toSpliced(at, 1),
        () => messages.with(at, { ...messages[at], words: random.int(1, 40) }),
        () => [...messages.toSpliced(at, 1), messages[at]],
        () => [...create(5), ...messages.slice(shown - 2)],
      ])();
      if (random.chance(0.3)) headerHeight = random.int(0, 4);
      await app.rerender(page());
      // Lower down, it would rightly move with the lines that show above it.
      if (row === 0) await app.resize(random.int(30, 50), 16);
      expect(rowOf(label), `seed ${seed}, step ${step}`).toBe(row);
      checked++;
    }
    await app.unmount();
  }
  expect(checked).toBeGreaterThan(RUNS * 4);
}, 600_000);
