import fc from 'fast-check';
import { Box, Canvas, ScrollView, Text, useAnimation, useDrag, useDrop, useInput } from 'inkpaw';
import { Button, Checkbox, Select, Slider, TextInput } from 'inkpaw/widgets';
import { useEffect, useRef, useState } from 'react';
import { expect, test } from 'vitest';
import { mount } from '../../mount.ts';

const SIZE = { columns: 44, rows: 14 };

/** Records `use`, replays that on a new app, and expects the same screen, styles included. */
async function record(node, use) {
  const app = await mount(node, SIZE);
  const stop = mount['~devtools'].record(app);
  await use(app);
  const recording = stop();
  const replay = await mount(node, SIZE);
  for (const { action, args } of recording.steps) await replay[action]?.(...args);
  if (recording.screen !== undefined) expect(replay.ansi(), JSON.stringify(recording.steps)).toBe(app.ansi());
  await Promise.all([app.unmount(), replay.unmount()]);
  return recording.steps.map(({ action, args = [] }) => [action, ...args]);
}

function Card({ name }) {
  const ref = useRef(null);
  useDrag(ref, { data: name });
  return <Text ref={ref}>{name}</Text>;
}

function Basket() {
  const ref = useRef(null);
  const [held, setHeld] = useState('');
  useDrop(ref, { onDrop: setHeld });
  return (
    <Box ref={ref} width={20}>
      <Text>Basket: {held}</Text>
    </Box>
  );
}

function Pad() {
  const [dots, setDots] = useState([]);
  const add = ({ localX, localY, button }) =>
    button === 'left' && setDots((old) => [...old, `${localX}${localY}`]);
  return (
    <Box>
      <Canvas width={6} height={2} draw={() => {}} onMouseDown={add} onMouseMove={add} />
      <Text>{dots.join(' ').slice(-60)}</Text>
    </Box>
  );
}

function Everything() {
  const [saves, setSaves] = useState(0);
  return (
    <Box flexDirection="column">
      <Box gap={1}>
        <Button label="Save" onPress={() => setSaves(saves + 1)} />
        <Text onClick={() => setSaves(0)} onDoubleClick={() => setSaves(-1)}>
          Reset the count
        </Text>
        <Text>{saves}</Text>
      </Box>
      <TextInput label="Name" defaultValue="plum" />
      <Box gap={1}>
        <Checkbox label="Ripe" />
        <Select label="Size" options={['small', 'large']} />
      </Box>
      <Slider label="Amount" />
      <Box gap={4}>
        <Card name="apple" />
        <Basket />
      </Box>
      <ScrollView height={3}>
        {Array.from({ length: 20 }, (_, row) => (
          <Text key={row}>Row {row}</Text>
        ))}
      </ScrollView>
      <Pad />
    </Box>
  );
}

test('steps name roles and text, though the pointer only ever gave cells', async () => {
  const steps = await record(<Everything />, async (app) => {
    await app.click({ x: 0, y: 0 });
    await app.click({ x: 10, y: 0 });
    await app.click({ x: 40, y: 1 });
    await app.type(' jam');
    await app.press('left', 'backspace', 'tab');
    await app.paste('x');
    await app.click({ x: 1, y: 2 });
    await app.wheel({ x: 1, y: 6 }, 2);
    await app.drag({ x: 0, y: 4 }, { x: 25, y: 4 });
  });
  expect(steps).toEqual([
    ['click', { role: 'button', name: 'Save' }],
    ['click', 'Reset the count'],
    ['click', { role: 'textbox', name: 'Name' }],
    ['type', ' jam'],
    ['press', 'left', 'backspace', 'tab'],
    ['paste', 'x'],
    ['click', { role: 'checkbox', name: 'Ripe' }],
    ['wheel', 'Row 1', 2],
    ['drag', 'apple', 'Basket:'],
  ]);
});

test('where the very cell counts, it is kept', async () => {
  const steps = await record(<Everything />, async (app) => {
    await app.click({ x: 8, y: 1 });
    await app.type('!');
    await app.drag({ x: 12, y: 3 }, { x: 20, y: 3 });
    await app.mouseDown({ x: 0, y: 8 });
    await app.hover({ x: 4, y: 9 });
    await app.hover({ x: 1, y: 9 });
    await app.mouseUp();
  });
  expect(steps.map(([action]) => action)).toEqual([
    'click',
    'type',
    'drag',
    'mouseDown',
    'hover',
    'hover',
    'mouseUp',
  ]);
});

test('a selection that ends over a drop zone is no drop, and keeps its last cell', async () => {
  const steps = await record(<Everything />, async (app) => {
    await app.drag({ x: 7, y: 1 }, { x: 9, y: 4 });
    await app.type('a');
  });
  expect(steps[0]).toEqual(['drag', { x: 7, y: 1 }, { x: 9, y: 4 }]);
});

test('a drag that closes a menu does not name what the menu shut out', async () => {
  const steps = await record(<Everything />, async (app) => {
    await app.click({ x: 9, y: 2 });
    await app.drag({ x: 0, y: 0 }, { x: 18, y: 2 });
  });
  expect(steps.at(-1)).toEqual(['drag', { x: 0, y: 0 }, { x: 18, y: 2 }]);
});

test('any clicks, drags, wheels and typing replay to the same screen', async () => {
  const cell = fc.record({ x: fc.integer({ min: 0, max: 43 }), y: fc.integer({ min: 0, max: 9 }) });
  const action = fc.oneof(
    fc.tuple(fc.constantFrom('click', 'click', 'doubleClick', 'rightClick', 'hover'), cell),
    fc.tuple(fc.constant('drag'), cell, cell),
    fc.tuple(fc.constant('wheel'), cell, fc.constantFrom(-2, 1, 3)),
    fc.tuple(fc.constant('type'), fc.constantFrom('a', "it's ", '日本')),
    fc.tuple(fc.constant('press'), fc.constantFrom('tab', 'enter', 'down', 'escape', 'ctrl+a', 'shift+left')),
  );
  const use = (actions) => async (app) => {
    for (const [name, ...args] of actions) await app[name](...args);
  };
  await fc.assert(
    fc.asyncProperty(
      fc.array(action, { minLength: 3, maxLength: 8 }),
      async (actions) => void (await record(<Everything />, use(actions))),
    ),
    { seed: 19, numRuns: Number(process.env.FUZZ_RUNS) || 20 },
  );
});

test('what comes later is waited for', async () => {
  function Slow() {
    const [isAsked, setAsked] = useState(false);
    const [isReady, setReady] = useState(false);
    useInput(() => setAsked(true));
    useEffect(() => void (isAsked && setTimeout(() => setReady(true), 30)), [isAsked]);
    return <Text>{isReady ? 'All done' : 'Loading'}</Text>;
  }
  const steps = await record(<Slow />, async (app) => {
    await app.press('enter');
    await app.waitFor('All done');
  });
  expect(steps).toEqual([
    ['press', 'enter'],
    ['advanceTime', expect.any(Number)],
    ['waitFor', 'All done'],
  ]);
});

test('the last screen has patterns for what moves by itself, and only for that', async () => {
  function Busy() {
    const { frame } = useAnimation({ interval: 100 });
    const [keys, setKeys] = useState(0);
    useInput(() => setKeys(keys + 1));
    return (
      <Text>{`${'|/-'[frame % 3]} Saving (${keys}) ${frame}s\n${frame > 0 ? 'begun' : 'idle'} ${keys}\n${'# '.repeat(frame)}`}</Text>
    );
  }
  const app = await mount(<Busy />, SIZE);
  const stop = mount['~devtools'].record(app);
  await app.type('ab');
  await app.advanceTime(400);
  expect(stop().screen).toEqual([/^ *\S+ +Saving +\(2\) +\S+$/, 'begun 2', /.*/]);
  await app.unmount();
});

function OwnMask() {
  const [length, setLength] = useState(0);
  useInput((input, key) => key.return || setLength((old) => old + input.length));
  return <Text>{'*'.repeat(length)}</Text>;
}

function PasswordInput() {
  useInput(() => {});
  return <Text>Password:</Text>;
}

test.each([
  ['our field', <TextInput key="" mask autoFocus />],
  ['a field that only looks masked', <OwnMask key="" />],
  ['a field that shows nothing, but is named so', <PasswordInput key="" />],
])('a secret in %s is left out', async (_, node) => {
  const steps = await record(node, async (app) => {
    await app.type('hunter');
    await app.paste('22');
    await app.press('enter');
  });
  expect(steps).toEqual([['secret'], ['press', 'enter']]);
});

test('one read that tabs from a plain field into a masked one keeps only the plain text', async () => {
  const form = (
    <Box flexDirection="column">
      <TextInput autoFocus />
      <TextInput mask />
    </Box>
  );
  const steps = await record(form, (app) => app.write('ann\thunter2\x7f'));
  expect(steps).toEqual([['type', 'ann'], ['press', 'tab'], ['secret']]);
});
