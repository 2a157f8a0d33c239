import { Box, KeymapProvider, Layer, Text, useCommand, useCommands, useFocus, useKey } from 'inkpaw';
import { mount } from 'inkpaw/testing';
import { StrictMode, useRef, useState } from 'react';
import { beforeEach, describe, expect, test } from 'vitest';

let ran = [];
let listed = [];
beforeEach(() => {
  ran = [];
});

function Command({ id, children, ...options }) {
  useCommand({ id, title: id, run: () => ran.push(id), ...options });
  return children;
}

function Key({ binding }) {
  useKey(binding, () => ran.push(binding));
  return null;
}

function Hints() {
  listed = useCommands();
  return <Text>{listed.map(({ title, keys }) => `${title}[${keys}]`).join(' ')}</Text>;
}

function Field() {
  const ref = useRef(null);
  const [value, setValue] = useState('');
  const { isFocused } = useFocus({ ref, autoFocus: true });
  const onKeyDown = (event) => {
    if (event.text) event.preventDefault();
    setValue(value + event.text);
  };
  return (
    <Box ref={ref} onKeyDown={onKeyDown}>
      <Text>{(isFocused ? '>' : ':') + value}</Text>
    </Box>
  );
}

const keys = (...bindings) => bindings.map((binding) => <Key key={binding} binding={binding} />);

describe('a sequence', () => {
  test('runs on its last key, however the keys are cut into reads', async () => {
    const app = await mount(keys('g g', 'ctrl+x ctrl+s', 'space f  F', ' '));
    await app.press('g');
    expect(ran).toEqual([]);
    await app.press('g', 'ctrl+x', 'ctrl+s');
    await app.write('gggg fF');
    expect(ran).toEqual(['g g', 'ctrl+x ctrl+s', 'g g', 'g g', 'space f  F']);
  });

  test('is ended by another key, which then acts as itself', async () => {
    const app = await mount(keys('g g', 'd d', 'x'));
    await app.type('gxgdd');
    expect(ran).toEqual(['x', 'd d']);
  });

  test.each([
    ['a pause', (app) => app.advanceTime(1000)],
    ['Escape', (app) => app.press('escape')],
    ['a click', (app) => app.click('here')],
    ['a paste', (app) => app.paste('g')],
  ])('is ended by %s', async (_, interrupt) => {
    const app = await mount(
      <Box onClick={() => {}}>
        <Text>here</Text>
        {keys('g g', 'escape')}
      </Box>,
    );
    await app.press('g');
    await interrupt(app);
    await app.press('g');
    expect(ran).toEqual([]);
  });

  test('is not ended by a release, or by Shift going down', async () => {
    const app = await mount(keys('g G'));
    await app.write('\x1b[103u\x1b[103;1:3u\x1b[57441;2u\x1b[103;2u');
    expect(ran).toEqual(['g G']);
  });

  test('makes a binding that it starts with wait', async () => {
    const app = await mount(keys('g', 'g g', 'x'));
    await app.type('gggxg');
    expect(ran).toEqual(['g g', 'g', 'x']);
    await app.advanceTime(1000);
    expect(ran).toEqual(['g g', 'g', 'x', 'g']);
  });

  test('cannot start with what a field types, but can end with it', async () => {
    const app = await mount(
      <>
        <Field />
        {keys('g g', 'ctrl+x s')}
      </>,
    );
    await app.press('g', 'g', 'ctrl+x', 's', 'ctrl+x', 'a');
    expect([app.text(), ran]).toEqual(['>gga', ['ctrl+x s']]);
  });
});

test('commands run by their keys, and are listed while they are active', async () => {
  const tree = (canUndo) => (
    <StrictMode>
      <Hints />
      <Command id="save" keys={['ctrl+s', 'Z Z']} group="File">
        <Command id="undo" keys="u" isActive={canUndo} />
        <Command id="about" />
        <Command id="secret" keys="s" title={undefined} />
      </Command>
    </StrictMode>
  );
  const app = await mount(tree(false));
  expect(app.text()).toBe('save[ctrl+s,Z Z] about[]');
  await app.press('u', 'ctrl+s', 'Z', 'Z', 's');
  listed[1].run();
  expect(ran).toEqual(['save', 'save', 'secret', 'about']);
  expect(listed[0]).toEqual({
    id: 'save',
    title: 'save',
    group: 'File',
    keys: ['ctrl+s', 'Z Z'],
    run: expect.any(Function),
  });
  await app.rerender(tree(true));
  expect(app.text()).toBe('save[ctrl+s,Z Z] undo[u] about[]');
  const before = listed;
  await app.rerender(tree(true));
  expect(listed).toBe(before);
  await app.rerender(<Hints />);
  before[0].run();
  expect([app.text(), ran.length]).toEqual(['', 4]);
});

test('one component may declare a command and list it, and it sees the latest state', async () => {
  function Counter() {
    const [count, setCount] = useState(0);
    useCommand({ id: 'add', title: `Add to ${count}`, keys: ['+'], run: () => setCount(count + 1) });
    return <Text>{useCommands()[0]?.title}</Text>;
  }
  const app = await mount(<Counter />);
  await app.write('+++');
  expect(app.text()).toBe('Add to 3');
});

test('a key runs one command: the innermost, or the latest to become active', async () => {
  const tree = (isActive) => (
    <>
      <Hints />
      <Command id="late" keys="Return" isActive={isActive} />
      <Command id="outer" keys={['enter', 'o']}>
        <Command id="inner" keys="enter" />
      </Command>
    </>
  );
  const app = await mount(tree(false));
  await app.press('enter');
  expect(app.text()).toBe('outer[o] inner[enter]');
  await app.rerender(tree(true));
  await app.press('enter');
  expect([app.text(), ran]).toEqual(['late[Return] outer[o] inner[]', ['inner', 'late']]);
});

test('a field goes first, and a command uses its key up', async () => {
  const app = await mount(
    <>
      <Field />
      <Command id="quit" keys="q" />
      <Command id="stop" keys="escape" />
    </>,
  );
  await app.press('q', 'escape');
  expect([app.text(), ran]).toEqual(['>q', ['stop']]);
});

test('a modal layer shuts out the commands beneath it', async () => {
  const tree = (isOpen) => (
    <Box height={3} flexDirection="column">
      <Hints />
      <Command id="quit" keys={['q', 'x']} />
      {isOpen && (
        <Layer modal placement="bottom">
          <Command id="close" keys="x" />
        </Layer>
      )}
    </Box>
  );
  const app = await mount(tree(true));
  await app.press('q', 'x');
  expect([app.text(), ran]).toEqual(['close[x]', ['close']]);
  await app.rerender(tree(false));
  await app.press('x');
  expect([app.text(), ran]).toEqual(['quit[q,x]', ['close', 'quit']]);
});

describe('a keymap', () => {
  const tree = (keymap, inner = {}) => (
    <KeymapProvider keymap={keymap}>
      <KeymapProvider keymap={inner}>
        <Hints />
        <Command id="save" keys="s" />
        <Command id="quit" keys="q" />
        <Command id="constructor" keys="c" />
      </KeymapProvider>
    </KeymapProvider>
  );

  test('rebinds and unbinds, and wins over the defaults', async () => {
    const app = await mount(tree({ save: ['c', 'g s'], quit: null, absent: 'a' }));
    await app.type('sqcgs');
    expect([app.text(), ran]).toEqual(['save[c,g s] quit[] constructor[]', ['save', 'save']]);
    await app.rerender(tree({ save: 'w', quit: 'x' }, { quit: 'y', save: undefined }));
    expect(app.text()).toBe('save[w] quit[y] constructor[c]');
  });

  test.each([['ctlr+s'], ['g nope'], [['s', '']], [7], [{}]])(
    'with the key %j is an error that names the command',
    async (key) => {
      await expect(mount(tree({ save: key }))).rejects.toThrow(
        'The keymap has a bad key for the command "save".',
      );
    },
  );

  test('that is not an object is an error', async () => {
    await expect(mount(tree(['s']))).rejects.toThrow('A keymap must be an object');
  });
});

test("a command's own mistakes are errors that name it", async () => {
  await expect(mount(<Command id="save" keys="ctlr+s" />)).rejects.toThrow(
    /"save".*"ctlr" is not a modifier/,
  );
  await expect(mount(<Command id="save" run={undefined} />)).rejects.toThrow('"save" needs a run function');
});
