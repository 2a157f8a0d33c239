// A chat made of the real widgets, in which every word is different, so that any row can be found again.
import { Box, ScrollView, Text } from 'inkpaw';
import { mount } from 'inkpaw/testing';
import { Button, Code, Collapsible, Diff, Markdown, VirtualList } from 'inkpaw/widgets';
import { memo } from 'react';
import { describe, expect, test } from 'vitest';
import { createRandom } from '../support/random-tree.tsx';

const RUNS = Number(process.env.FUZZ_RUNS) || 6;
const FIRST = Number(process.env.FUZZ_SEED ?? 0);
/** A line that wraps beside a gutter, and lines that are not mounted yet. */
const RARE_SEEDS = [32, 295];
const SEEDS = [...Array.from({ length: RUNS }, (_, at) => FIRST + at), ...RARE_SEEDS];
const ROWS = 16;
/** A row that starts with a whole word, after any gutter or marker. */
const WORD = /^[^a-z]*(w\d+x\d+z)/;

const words = (id, from, count) => Array.from({ length: count }, (_, at) => `w${id}x${from + at}z`).join(' ');
const lines = (id, count, mark = '') =>
  Array.from({ length: count }, (_, at) => mark + words(id, at * 10, 1 + (at % 7))).join('\n');

const KINDS = {
  text: (id, size) => <Text wrap="prose">{words(id, 0, size * 5)}</Text>,
  paragraphs: (id, size) => <Markdown>{`## ${words(id, 900, 2)}\n\n${words(id, 0, size * 6)}`}</Markdown>,
  list: (id, size) => <Markdown>{lines(id, size, '- ')}</Markdown>,
  quote: (id, size) => <Markdown>{`> ${words(id, 0, size * 6)}`}</Markdown>,
  fence: (id, size) => <Markdown>{`\`\`\`js\n${lines(id, size)}\n\`\`\``}</Markdown>,
  table: (id, size) => (
    <Markdown>{`| ${words(id, 900, 1)} | b |\n|---|---|\n${lines(id, size, '| ').replaceAll(/$/gm, ' | c |')}`}</Markdown>
  ),
  file: (id, size) => <Code lineNumbers>{lines(id, size > 5 ? 200 : size)}</Code>,
  diff: (id, size) => <Diff before="" after={lines(id, size)} />,
  tool: (id, size) => (
    <Collapsible title={words(id, 900, 1)} defaultOpen={size % 2 === 0}>
      <Text wrap="prose">{words(id, 0, size * 4)}</Text>
      <Button>Copy</Button>
    </Collapsible>
  ),
};

const Message = memo(({ message: { id, kind, size } }) => (
  <Box flexDirection="column" marginBottom={1}>
    {KINDS[kind](id, size)}
  </Box>
));

/** Messages in turns of up to four, each turn in a box of its own. */
function inTurns(messages, render) {
  const turns = new Map();
  for (const message of messages)
    turns.set(message.id >> 2, [...(turns.get(message.id >> 2) ?? []), message]);
  return [...turns].map(([key, turn]) => (
    <Box key={key} flexDirection="column">
      {turn.map(render)}
    </Box>
  ));
}

async function openChat(seed, isVirtual) {
  const random = createRandom(seed);
  const create = (id) => ({ id, kind: random.pick(Object.keys(KINDS)), size: random.int(1, 6) });
  const count = random.pick([15, 40, 120]);
  const messages = Array.from({ length: count }, (_, at) => create(1000 + at));
  const state = { sidebar: random.pick([0, 10]), footer: 1, display: 'flex' };
  const hasTurns = random.chance(0.3);
  const render = (message) => <Message key={message.id} message={message} />;
  const list = (all) =>
    isVirtual ? (
      <VirtualList
        flexGrow={1}
        stickToBottom
        count={all.length}
        getKey={(index) => all[index].id}
        renderItem={(index) => render(all[index])}
      />
    ) : (
      <ScrollView flexGrow={1} stickToBottom>
        {hasTurns ? inTurns(all, render) : all.map(render)}
      </ScrollView>
    );
  const page = () => (
    <Box flexDirection="column" height={ROWS}>
      <Box flexGrow={1} display={state.display}>
        {state.sidebar > 0 && <Box width={state.sidebar} flexShrink={0} />}
        {list([...messages])}
      </Box>
      <Box height={state.footer} flexShrink={0} />
    </Box>
  );
  const app = await mount(page(), { columns: 70, rows: ROWS });

  /** Makes a change that leaves the messages from this one on as they are, and returns its name. */
  async function changeAbove(shown) {
    const at = random.int(0, shown - 2);
    const [name, change] = random.pick(
      Object.entries({
        prepend: () => messages.unshift(...[3, 2, 1].map((back) => create(messages[0].id - back))),
        append: () => messages.push(create(messages.at(-1).id + 1)),
        remove: () => messages.splice(at, 1),
        replace: () => messages.splice(at, 1, create(messages[at].id)),
        footer: () => (state.footer = random.int(1, 3)),
        sidebar: () => (state.sidebar = random.pick([0, 6, 10, 15])),
        resize: () => app.resize(random.pick([70, 60, random.int(55, 85)]), ROWS),
      }),
    );
    await change();
    await app.rerender(page());
    return name;
  }
  async function changeAboveWhileHidden(shown) {
    state.display = 'none';
    await app.rerender(page());
    const name = await changeAbove(shown);
    state.display = 'flex';
    await app.rerender(page());
    return `${name} while hidden`;
  }
  const wheel = (steps) => app.write(`\x1b[<${steps < 0 ? 64 : 65};30;5M`.repeat(Math.abs(steps)));
  const rows = () => app.text().split('\n');
  return { app, random, messages, changeAbove, changeAboveWhileHidden, wheel, rows };
}

/** Runs a walk for each seed. Walks can end early, so it also checks that enough of their steps were taken. */
async function walk(isVirtual, leastSteps, takeSteps) {
  const before = expect.getState().assertionCalls;
  for (const seed of SEEDS) {
    const chat = await openChat(seed, isVirtual);
    await takeSteps(chat, seed);
    await chat.app.unmount();
  }
  expect(expect.getState().assertionCalls - before).toBeGreaterThanOrEqual(SEEDS.length * leastSteps);
}

describe.each([
  ['ScrollView', false],
  ['VirtualList', true],
])('in a %s', { timeout: 600_000 }, (_, isVirtual) => {
  test('whatever changes above the view or beside it, the word at its top stays there', () =>
    walk(
      isVirtual,
      8,
      async ({ random, messages, changeAbove, changeAboveWhileHidden, wheel, rows }, seed) => {
        const topWord = () => WORD.exec(rows()[0])?.[1];
        await wheel(-12);
        for (let step = 0; step < 12; step++) {
          await wheel(-random.int(0, 4));
          for (let tries = 0; tries < 5 && !topWord(); tries++) await wheel(-1);
          const word = topWord();
          const shown = messages.findIndex(({ id }) => word?.startsWith(`w${id}x`));
          if (shown < 2) break;
          const name = await (step % 4 === 3 ? changeAboveWhileHidden : changeAbove)(shown);
          expect(rows()[0], `seed ${seed}, ${name}`).toContain(word);
        }
      },
    ));

  test('whatever changes, a reader at the end stays there', () =>
    walk(isVirtual, 8, async ({ app, messages, changeAbove, wheel }, seed) => {
      for (let step = 0; step < 8; step++) {
        const name = await changeAbove(messages.length - 1);
        const text = app.text();
        await wheel(1);
        expect(text, `seed ${seed}, ${name}`).toContain(`w${messages.at(-1).id}x`);
        expect(app.text(), `seed ${seed}, ${name}`).toBe(text);
      }
    }));

  test('what a click opens stays under the pointer', () =>
    walk(isVirtual, 0.2, async ({ app, random, messages, changeAbove, wheel, rows }, seed) => {
      for (let step = 0; step < 12; step++) {
        await changeAbove(messages.length - 1);
        const y = rows().findLastIndex((row) => row.includes('▸'));
        if (y >= 0) {
          const [title] = /w\d+x900z/.exec(rows()[y]);
          await app.click(title);
          expect(rows()[y], `seed ${seed}`).toMatch(new RegExp(`▾.*${title}`));
        }
        await wheel(-random.int(0, 4));
      }
    }));
});
