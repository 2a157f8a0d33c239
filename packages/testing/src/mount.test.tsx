import { mock } from 'node:test';
import { Box, Static, Text, useApp, useInput, useTerminalFocus, useTitle, useWindowSize } from 'inkpaw';
import { mount } from 'inkpaw/testing';
import { startTransition, useEffect, useState } from 'react';
import { expect, onTestFinished, test, vi } from 'vitest';

test('a missing, ambiguous or covered target is an error that prints the screen', async () => {
  const app = await mount(
    <Box flexDirection="column">
      <Text>Save Save</Text>
      <Text testID="hidden">secret</Text>
      <Box position="absolute" top={1} width="100%">
        <Text>covering</Text>
      </Box>
    </Box>,
  );
  await expect(app.click('Load')).rejects.toThrow(/"Load" is not on the screen.*│Save Save\n│covering/s);
  await expect(app.click('Save')).rejects.toThrow(
    'ambiguous: it shows 2 times, at { x: 1, y: 0 }, { x: 6, y: 0 }',
  );
  await expect(app.click('secret')).rejects.toThrow('covered');
  await expect(app.click({ testID: 'hidden' })).rejects.toThrow('covered');
  await expect(app.click({ testID: 'none' })).rejects.toThrow('No element with testID "none"');
});

test('a whole word wins over part of one, and wide characters count as two cells', async () => {
  const app = await mount(<Text>{'漢字 Row 10\n漢字 Row 1'}</Text>);
  expect(app.locate('Row 1')).toEqual({ x: 7, y: 1 });
  expect(app.locate(/\d\d/)).toEqual({ x: 9, y: 0 });
});

test('an action resolves after the effects and transitions that it sets off', async () => {
  function Chain() {
    const [step, setStep] = useState(0);
    useEffect(() => {
      if (step > 0 && step < 6) startTransition(() => setStep(step + 1));
    }, [step]);
    return <Text onClick={() => setStep(1)}>step {step}</Text>;
  }
  const app = await mount(<Chain />);
  await app.click('step');
  expect(app.text()).toBe('step 6');
});

test('cells are described as props, at the colour level asked for', async () => {
  const node = (
    <Text color="#ff0000" backgroundColor="blue" bold href="https://example.com/">
      hi
    </Text>
  );
  const full = await mount(node);
  expect(full.cellAt('hi')).toMatchObject({
    text: 'h',
    color: '#ff0000',
    backgroundColor: 'blue',
    bold: true,
  });
  expect(full.cellAt(1, 0).href).toBe('https://example.com/');
  expect((await mount(node, { colorLevel: 1 })).cellAt(0, 0).color).toBe('redBright');
  expect((await mount(node, { colorLevel: 0 })).cellAt(0, 0)).toMatchObject({ color: undefined, bold: true });
  expect(full.svg()).toContain('>hi<');
  expect(() => full.cellAt(80, 0)).toThrow('no cell 80, 0');
});

test('static output shows above the frame, and clicks land beneath it', async () => {
  function Log() {
    const [items, setItems] = useState([]);
    return (
      <>
        <Static items={items}>{(item) => <Text key={item}>done {item}</Text>}</Static>
        <Text onClick={({ y }) => setItems([...items, items.length + y])}>more</Text>
      </>
    );
  }
  const app = await mount(<Log />, { rows: 3 });
  for (let count = 0; count < 3; count++) await app.click('more');
  expect(app.text()).toBe('done 1\ndone 2\nmore');
});

test('the window has a size, a title and a focus', async () => {
  function Window() {
    const { columns, rows } = useWindowSize();
    useTitle(`${columns} wide`);
    return <Text>{`${columns}x${rows} ${useTerminalFocus() ? 'focused' : 'away'}`}</Text>;
  }
  const app = await mount(<Window />);
  await app.resize(30, 5);
  await app.write('\x1b[O');
  expect([app.text(), app.title]).toEqual(['30x5 away', '30 wide']);
  await app.unmount();
  expect(app.title).toBeUndefined();
});

test('mouse bytes never reach useInput, even cut in two', async () => {
  const [onInput, onWheel] = [vi.fn(), vi.fn()];
  const Example = () => useInput(onInput) ?? <Text onWheel={onWheel}>wheel</Text>;
  const app = await mount(<Example />);
  await app.write('a\x1b[<6');
  await app.advanceTime(100);
  await app.write('5;1;1Mb');
  expect(onInput.mock.calls.map(([input]) => input)).toEqual(['a', 'b']);
  expect(onWheel).toHaveBeenCalledOnce();
});

test('exit leaves the last frame and gives its result', async () => {
  function Quit() {
    const { exit } = useApp();
    return <Text onClick={() => exit('bye')}>quit</Text>;
  }
  const app = await mount(<Quit />);
  await app.click('quit');
  expect([await app.waitUntilExit(), app.hasExited, app.text()]).toEqual(['bye', true, 'quit']);
});

test('a throw in a handler rejects the action', async () => {
  const fail = () => {
    throw new Error('broken handler');
  };
  const app = await mount(<Text onClick={fail}>press</Text>);
  await expect(app.click('press')).rejects.toThrow('broken handler');
});

test('waitFor fails with the screen, and bad options name their cause', async () => {
  const app = await mount(<Text>still here</Text>, { clock: 'real' });
  await expect(app.waitFor('gone', { timeout: 0 })).rejects.toThrow(/"gone".*│still here/s);
  await expect(app.advanceTime(1)).rejects.toThrow('manual clock');
  await expect(mount(null, { columns: 0 })).rejects.toThrow('0 by 24');
  await expect(mount(null, { colorLevel: 4 })).rejects.toThrow('colorLevel');
});

test('arguments of the wrong shape are errors that name the right one', async () => {
  const app = await mount(<Text>list</Text>);
  for (const steps of ['up', { dy: -1 }, 0.5]) {
    await expect(app.wheel('list', steps)).rejects.toThrow('{ deltaX, deltaY }');
  }
  await expect(app.click(1, 0)).rejects.toThrow(
    'A target is text, { role, name }, { testID } or whole cells { x, y }, not 1.',
  );
  await expect(mount(() => null)).rejects.toThrow('not a component');
});

test.each([
  ['vitest', () => vi.useFakeTimers(), () => vi.useRealTimers()],
  ['node:test', () => mock.timers.enable(), () => mock.timers.reset()],
])(
  'under the fake timers of %s actions settle, and waiting still gives up',
  async (_runner, fake, restore) => {
    fake();
    onTestFinished(restore);
    const onClick = vi.fn();
    const app = await mount(<Text onClick={onClick}>go</Text>);
    await app.click('go');
    expect(onClick).toHaveBeenCalledOnce();
    await expect(app.waitFor('never', { timeout: 20 })).rejects.toThrow('Waited 20 ms');
  },
);
