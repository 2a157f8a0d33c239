// A virtual list mounts few rows and guesses at the rest, and must still show what a view with all of them does.
import { Box, ScrollView, Text } from 'inkpaw';
import { mount } from 'inkpaw/testing';
import { VirtualList } from 'inkpaw/widgets';
import { expect, test } from 'vitest';
import { createRandom } from '../support/random-tree.tsx';

const RUNS = Number(process.env.FUZZ_RUNS) || 30;
const FIRST = Number(process.env.FUZZ_SEED ?? 0);
const SEEDS = Array.from({ length: RUNS }, (_, at) => FIRST + at);
/** The last two are as wide as the app's `ambiguousWidth` says. */
const SUFFIXES = ['', '漢字', 'ЖЖЖЖ', '→→'];

function Item({ item: { id, words, head, isOpen, version }, onToggle }) {
  const text = Array.from({ length: words }, (_, at) => `w${id}x${at}${SUFFIXES[(id + at) % 4]}`).join(' ');
  return (
    <Box flexDirection="column" flexShrink={0}>
      {head > 0 && <Text>{Array.from({ length: head }, (_, at) => `h${id}x${at}`).join('\n')}</Text>}
      <Text key={version} wrap="prose">
        {text}
      </Text>
      {id % 3 === 0 && <Text onClick={() => onToggle(id)}>fold {id}</Text>}
      {isOpen && <Text>{`a${id}\nb${id}\nc${id}`}</Text>}
    </Box>
  );
}

async function open(isVirtual, state, options) {
  const opened = new Set();
  const toggle = (id) => {
    if (!opened.delete(id)) opened.add(id);
    app.rerender(page());
  };
  const render = (item) => (
    <Item key={item.id} item={{ ...item, isOpen: opened.has(item.id) }} onToggle={toggle} />
  );
  const page = () => {
    const { items, height, stickToBottom } = state;
    const props = { height, stickToBottom, scrollbar: false };
    if (!isVirtual) return <ScrollView {...props}>{items.map(render)}</ScrollView>;
    return (
      <VirtualList
        {...props}
        count={items.length}
        getKey={(index) => items[index].id}
        renderItem={(index) => render(items[index])}
      />
    );
  };
  const app = await mount(page(), options);
  return { app, rerender: () => app.rerender(page()) };
}

test.each(SEEDS)('a VirtualList shows what a ScrollView with all of its rows does (%i)', async (seed) => {
  const random = createRandom(seed);
  const sizes = random.pick([[1], [1, 2, 8], [1, 1, 1, 60], [40, 90]]);
  let ids = 1000;
  const create = () => ({ id: ids++, words: random.pick(sizes), head: 0 });
  const some = (most) => Array.from({ length: random.int(1, most) }, create);
  const state = { items: some(random.pick([12, 90])), height: 8, stickToBottom: random.chance(0.5) };
  const options = { columns: 40, rows: 12, ambiguousWidth: random.pick([1, 2]) };
  const twins = [await open(false, state, options), await open(true, state, options)];
  const [{ app: whole }, { app: virtual }] = twins;
  const both = async (act) => {
    for (const twin of twins) await act(twin);
  };
  const edit = (change) => {
    state.items = change(state.items);
    return both(({ rerender }) => rerender());
  };
  const isShown = ({ id }) => new RegExp(`[a-w ]${id}`).test(whole.text());
  // Where all that shows is taken away, there is no place to keep.
  const showsSeveral = () => state.items.filter(isShown).length > 1;
  const anyIndex = () => random.int(0, state.items.length - 1);
  const firstShown = () => Math.max(0, state.items.findIndex(isShown));
  const change = (at, values) => edit((items) => items.with(at, { ...items[at], ...values }));
  const wheel = (steps) =>
    both(({ app }) => app.write(`\x1b[<${steps < 0 ? 64 : 65};5;3M`.repeat(Math.abs(steps))));
  const steps = {
    wheel: () => wheel(random.int(-4, 4)),
    spin: () => wheel(random.int(-20, 20)),
    key: (key = random.pick(['pageup', 'pagedown', 'home', 'end'])) => both(({ app }) => app.press(key)),
    prepend: () => edit((items) => [...some(30), ...items]),
    append: () => edit((items) => [...items, ...some(5)]),
    insert: () => edit((items) => items.toSpliced(firstShown() + random.int(0, 1), 0, ...some(3))),
    remove: () => edit((items) => items.filter((item) => isShown(item) || random.chance(0.8))),
    rotate: () => edit((items) => [...items.slice(Math.min(firstShown(), 5)), ...some(5)]),
    grow: () => change(anyIndex(), { words: random.pick(sizes) + 3 }),
    growAtTop: () => change(firstShown(), { head: random.int(0, 4) }),
    resize: (columns = random.int(20, 50)) => both(({ app }) => app.resize(columns, 12)),
    height: () => {
      state.height = random.int(4, 12);
      return both(({ rerender }) => rerender());
    },
    click: (label = /fold \d+/.exec(whole.text())?.[0]) => label && both(({ app }) => app.click(label)),
    removeAtTop: () => showsSeveral() && edit((items) => items.toSpliced(firstShown(), 1)),
    moveToEnd: (at = anyIndex()) => showsSeveral() && edit((items) => [...items.toSpliced(at, 1), items[at]]),
    remountAndPrepend: () =>
      edit((items) => [...some(2), ...items.map((item) => ({ ...item, version: ids }))]),
  };
  for (let step = 0; step < 25; step++) {
    const name = random.pick(Object.keys(steps));
    await steps[name]();
    expect(virtual.text(), `${name}, step ${step}`).toBe(whole.text());
  }
  await both(({ app }) => app.unmount());
});
