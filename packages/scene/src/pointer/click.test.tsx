import { Box, MouseProvider, Text, useClick, useClickOutside } from 'inkpaw';
import { mount } from 'inkpaw/testing';
import { useRef, useState } from 'react';
import { expect, test, vi } from 'vitest';

const press = (x, y, code = 0) => `\x1b[<${code};${x + 1};${y + 1}M`;
const release = (x, y, code = 0) => `\x1b[<${code};${x + 1};${y + 1}m`;

/** Two words side by side, which note every event that they and their parent get. */
async function mountPair(extra = {}, wrap = (node) => node) {
  const log = [];
  const note = (name) => (event) => log.push(`${name} ${event.type}`);
  const handlers = (name) => ({
    onClick: note(name),
    onAuxClick: note(name),
    onDoubleClick: note(name),
    onContextMenu: note(name),
  });
  const app = await mount(
    wrap(
      <Box gap={1} {...handlers('parent')}>
        <Text {...handlers('left')} {...extra}>
          left
        </Text>
        <Text {...handlers('right')}>right</Text>
      </Box>,
    ),
  );
  return { app, log };
}

test('a click is captured on the way down and bubbles on the way up', async () => {
  const log = [];
  const note = (name) => () => log.push(name);
  const app = await mount(
    <Box
      onClickCapture={note('outer capture')}
      onClick={note('outer')}
      onMouseDown={note('down')}
      onMouseUp={note('up')}
    >
      <Text onClickCapture={note('inner capture')} onClick={note('inner')}>
        Go
      </Text>
    </Box>,
  );
  await app.click('Go');
  expect(log).toEqual(['down', 'up', 'outer capture', 'inner capture', 'inner', 'outer']);
});

test('stopPropagation keeps a click from the parent', async () => {
  const { app, log } = await mountPair({ onClick: (event) => event.stopPropagation() });
  await app.click('left');
  expect(log).toEqual([]);
});

test('an event says where it was, in each space, and stays valid afterwards', async () => {
  const onClick = vi.fn();
  const app = await mount(
    <Box marginLeft={2} marginTop={1} padding={1} testID="outer" onClick={onClick}>
      <Text testID="inner">target</Text>
    </Box>,
  );
  await app.click({ x: 5, y: 2 }, { shift: true, ctrl: true });
  const [event] = onClick.mock.calls[0];
  expect(event).toMatchObject({ type: 'click', x: 5, y: 2, localX: 3, localY: 1, screenX: 5, screenY: 2 });
  expect(event).toMatchObject({ button: 'left', clickCount: 1, shift: true, ctrl: true, alt: false });
  expect([event.target.attributes.testID, event.currentTarget.attributes.testID]).toEqual(['inner', 'outer']);
});

test('a press and a release on different elements click their common ancestor', async () => {
  const { app, log } = await mountPair();
  await app.mouseDown('left');
  await app.mouseUp('right');
  expect(log).toEqual(['parent click']);
});

test('quick clicks in one cell are counted, and the second is also a double click', async () => {
  const counts = [];
  const { app, log } = await mountPair({ onClick: (event) => counts.push(event.clickCount) });
  await app.doubleClick('left');
  await app.click('left');
  await app.advanceTime(401);
  await app.click('left');
  expect(counts).toEqual([1, 2, 3, 1]);
  expect(log.filter((entry) => entry === 'left doubleclick')).toHaveLength(1);
});

test('a provider sets the double click time for its subtree', async () => {
  const { app, log } = await mountPair({}, (node) => (
    <MouseProvider doubleClickMs={900}>{node}</MouseProvider>
  ));
  await app.click('left');
  await app.advanceTime(800);
  await app.click('left');
  expect(log).toContain('left doubleclick');
});

test('the right button opens a context menu and is an auxiliary click', async () => {
  const { app, log } = await mountPair();
  await app.rightClick('left');
  expect(log).toEqual(['left contextmenu', 'parent contextmenu', 'left auxclick', 'parent auxclick']);
});

test('back, forward and the sideways wheel are never a left click', async () => {
  const seen = [];
  const app = await mount(
    <Text
      onClick={() => seen.push('click')}
      onAuxClick={(e) => seen.push(e.button)}
      onWheel={(e) => seen.push(e.deltaX)}
    >
      here
    </Text>,
  );
  await app.write([128, 129].map((code) => press(0, 0, code) + release(0, 0, code)).join(''));
  await app.write(press(0, 0, 66) + press(0, 0, 67));
  expect(seen).toEqual(['back', 'forward', -1, 1]);
});

test('a legacy release, which names no button, releases the one that is held', async () => {
  const { app, log } = await mountPair();
  await app.write(Uint8Array.of(0x1b, 0x5b, 0x4d, 32, 33, 33, 0x1b, 0x5b, 0x4d, 35, 33, 33));
  await app.write(press(6, 0) + release(6, 0, 3));
  expect(log).toEqual(['left click', 'parent click', 'right click', 'parent click']);
});

test.each(['0;0', '-3;1', '500;1', '1;500', 'NaN;NaN'])('a click at %s hits nothing', async (place) => {
  const { app, log } = await mountPair();
  await app.write(`\x1b[<0;${place}M\x1b[<0;${place}m`);
  expect(log).toEqual([]);
});

test('the click that raises the window is ignored, and the next is not', async () => {
  const { app, log } = await mountPair();
  await app.write(`\x1b[I${press(0, 0)}${release(0, 0)}`);
  expect(log).toEqual([]);
  await app.write('\x1b[I');
  await app.advanceTime(51);
  await app.click('left');
  expect(log).toEqual(['left click', 'parent click']);
});

test('with clickThrough the raising click counts', async () => {
  const { app, log } = await mountPair({}, (node) => <MouseProvider clickThrough>{node}</MouseProvider>);
  await app.write(`\x1b[I${press(0, 0)}${release(0, 0)}`);
  expect(log).toEqual(['left click', 'parent click']);
});

test('state is committed between clicks that arrive in one read', async () => {
  function Counter() {
    const [count, setCount] = useState(0);
    return <Text onClick={() => setCount(count + 1)}>count {count}</Text>;
  }
  const app = await mount(<Counter />);
  await app.write((press(0, 0) + release(0, 0)).repeat(3));
  expect(app.text()).toBe('count 3');
});

test('a click survives its pressed child being replaced', async () => {
  const onClick = vi.fn();
  function Button() {
    const [isDown, setDown] = useState(false);
    return (
      <Box onMouseDown={() => setDown(true)} onClick={onClick}>
        <Text key={String(isDown)}>press</Text>
      </Box>
    );
  }
  const app = await mount(<Button />);
  await app.click('press');
  expect(onClick).toHaveBeenCalledOnce();
});

test('nested text is hit on its own characters, across a wrap and on wide glyphs', async () => {
  const hits = [];
  const app = await mount(
    <Text>
      漢 see <Text onClick={({ x, y }) => hits.push(`${x},${y}`)}>my 字</Text> now
    </Text>,
    { columns: 10 },
  );
  expect(app.text()).toBe('漢 see my\n字 now');
  for (const y of [0, 1]) for (let x = 0; x < 10; x++) await app.click({ x, y });
  expect(hits).toEqual(['7,0', '8,0', '9,0', '0,1', '1,1']);
  expect(app.elementAt(0, 1).getBoundingClientRect()).toMatchObject({ x: 0, y: 0, width: 10, height: 2 });
});

test('useClick calls the latest handler, for its button, on a ref that is set late and moves', async () => {
  const log = [];
  function Target({ anchor }) {
    const [step, setStep] = useState(0);
    return (
      <Box gap={1}>
        <Text onMouseUp={() => setStep(step + 1)}>next</Text>
        <Text ref={step === 1 ? anchor : undefined}>one</Text>
        <Text ref={step === 2 ? anchor : undefined}>two</Text>
      </Box>
    );
  }
  function Example({ name }) {
    const ref = useRef(null);
    useClick(ref, (event) => log.push(`${name} ${event.currentTarget.textContent}`));
    useClick(ref, () => log.push('middle'), { button: 'middle' });
    return <Target anchor={ref} />;
  }
  const app = await mount(<Example name="old" />);
  for (const text of ['one', 'next', 'one', 'next', 'one']) await app.click(text);
  await app.rerender(<Example name="new" />);
  await app.click('two');
  await app.click('two', { button: 'middle' });
  expect(log).toEqual(['old one', 'new two', 'middle']);
});

test('useClickOutside hears presses elsewhere, even below the app, while it is active', async () => {
  const onOutside = vi.fn();
  function Example({ isActive }) {
    const ref = useRef(null);
    useClickOutside(ref, onOutside, { isActive });
    return (
      <Box gap={1}>
        <Text ref={ref}>inside</Text>
        <Text>outside</Text>
      </Box>
    );
  }
  const app = await mount(<Example />);
  await app.click('inside');
  expect(onOutside).not.toHaveBeenCalled();
  await app.click('outside');
  await app.click({ x: 0, y: 9 });
  await app.rerender(<Example isActive={false} />);
  await app.click('outside');
  expect(onOutside).toHaveBeenCalledTimes(2);
});

test('state is committed between wheel steps that arrive in one read', async () => {
  function Dial() {
    const [value, setValue] = useState(0);
    return <Text onWheel={(event) => setValue(value + event.deltaY)}>dial {value}</Text>;
  }
  const app = await mount(<Dial />);
  await app.wheel('dial', 9);
  expect(app.text()).toBe('dial 9');
});
