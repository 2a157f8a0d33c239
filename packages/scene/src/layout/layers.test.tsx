import { Box, Layer, render, ScrollView, Text, useFocus, useInput, useKey } from 'inkpaw';
import { mount } from 'inkpaw/testing';
import { createContext, useContext, useRef, useState } from 'react';
import { expect, test, vi } from 'vitest';
import { Emulator } from '../../../../tests/support/emulator.ts';
import { screen } from '../../../../tests/support/screen.ts';

function Field({ name, ...props }) {
  const ref = useRef(null);
  const { isFocused } = useFocus({ ref, autoFocus: props.autoFocus });
  return (
    <Text ref={ref} onClick={props.onClick}>
      {isFocused ? `[${name}]` : name}
    </Text>
  );
}

test('zIndex orders siblings for the eye and the pointer, and pointerEvents lets the pointer through', async () => {
  const log = [];
  const stack = (top) => (
    <Box height={1}>
      <Box position="absolute" zIndex={1} onClick={() => log.push('top')} {...top}>
        <Text>top</Text>
      </Box>
      <Text onClick={() => log.push('under')}>underneath</Text>
    </Box>
  );
  const app = await mount(stack());
  expect(app.text()).toBe('toperneath');
  await app.click({ x: 0, y: 0 });
  await app.rerender(stack({ pointerEvents: 'none' }));
  await app.click({ x: 1, y: 0 });
  await app.rerender(stack({ zIndex: -1 }));
  expect([app.text(), log]).toEqual(['underneath', ['top', 'under']]);
});

test('a layer escapes clipping, keeps context, takes no room, and bubbles to where it is declared', async () => {
  const Name = createContext('');
  const Named = () => <Text>{useContext(Name)}</Text>;
  const onClick = vi.fn();
  function Example() {
    const anchor = useRef(null);
    return (
      <Box flexDirection="column">
        <Box width={4} height={1} gap={1} overflow="hidden" onClick={onClick}>
          <Layer anchor={anchor} borderStyle="round">
            <Named />
          </Layer>
          <Text ref={anchor}>open</Text>
        </Box>
        <Text>{'below below\nbelow below'}</Text>
      </Box>
    );
  }
  const app = await mount(
    <Name.Provider value="menu">
      <Example />
    </Name.Provider>,
  );
  expect(app.text()).toBe(screen`
    open
    ╭────╮below
    │menu│below
    ╰────╯`);
  await app.click('menu');
  expect(onClick).toHaveBeenCalledOnce();
});

test.each([
  ['bottom-start', { x: 4, y: 2 }, { x: 4, y: 3 }],
  ['bottom', { x: 4, y: 2 }, { x: 3, y: 3 }],
  ['top-end', { x: 4, y: 2 }, { x: 2, y: 1 }],
  ['right', { x: 4, y: 2 }, { x: 5, y: 2 }],
  ['left', { x: 4, y: 2 }, { x: 1, y: 2 }],
  ['bottom-start', { x: 8, y: 4 }, { x: 6, y: 3 }],
  ['top', { x: 0, y: 0 }, { x: 0, y: 1 }],
  ['right', { x: 7, y: 2 }, { x: 4, y: 2 }],
  ['over', { x: 4, y: 2 }, { x: 4, y: 2 }],
  ['over', { x: 8, y: 4 }, { x: 6, y: 4 }],
  [undefined, undefined, { x: 3, y: 2 }],
  ['bottom-end', undefined, { x: 6, y: 4 }],
])('placed %s of %j, a layer is at %j', async (placement, anchor, expected) => {
  const app = await mount(
    <Layer anchor={anchor} placement={placement} testID="layer">
      <Text>tip</Text>
    </Layer>,
    { columns: 9, rows: 5 },
  );
  expect(app.elementAt({ testID: 'layer' }).getBoundingClientRect()).toMatchObject(expected);
});

test('a layer follows its anchor through scrolling', async () => {
  function Example() {
    const anchor = useRef(null);
    return (
      <ScrollView height={5} scrollbar={false}>
        <Box height={4} />
        <Box>
          <Text ref={anchor}>anchor</Text>
        </Box>
        <Layer anchor={anchor} placement="right">
          <Text>tip</Text>
        </Layer>
        <Box height={9} />
      </ScrollView>
    );
  }
  const app = await mount(<Example />);
  await app.wheel({ x: 0, y: 0 });
  expect(app.text()).toBe('\nanchortip');
});

test('a modal blocks the pointer and the keys, traps the focus, and gives it back', async () => {
  const log = [];
  function Dialog({ onClose }) {
    useKey('escape', onClose);
    useInput((input) => input && log.push(`inside ${input}`));
    return (
      <Box gap={1}>
        <Field name="yes" />
        <Field name="no" />
      </Box>
    );
  }
  function Example() {
    const [isOpen, setOpen] = useState(false);
    useInput((input) => input && log.push(`outside ${input}`));
    useKey('q', () => log.push('quit'));
    return (
      <Box gap={1} onKeyDown={({ key }) => log.push(`bubbled ${key}`)}>
        <Field name="other" onClick={() => log.push('other')} />
        <Field name="open" onClick={() => setOpen(true)} />
        {isOpen && (
          <Layer modal anchor={{ x: 0, y: 0 }}>
            <Dialog onClose={() => setOpen(false)} />
          </Layer>
        )}
      </Box>
    );
  }
  const app = await mount(<Example />);
  await app.click('open');
  expect(app.text()).toBe('other open\n[yes] no');
  await app.click({ x: 0, y: 0 });
  await expect(app.click('other')).rejects.toThrow('covered by a modal');
  await app.press('q', 'tab', 'tab', 'tab');
  expect(app.text()).toBe('other open\nyes [no]');
  await app.press('escape');
  expect([app.text(), log]).toEqual(['other [open]', ['inside q']]);
});

test('autoFocus picks the first focus in a modal, and nested modals give it back in turn', async () => {
  const example = (depth) => (
    <Box>
      <Field name="base" autoFocus />
      {depth > 0 && (
        <Layer modal anchor={{ x: 0, y: 0 }} gap={1}>
          <Field name="a" />
          <Field name="b" autoFocus />
          {depth > 1 && (
            <Layer modal anchor={{ x: 0, y: 1 }}>
              <Field name="deep" />
            </Layer>
          )}
        </Layer>
      )}
    </Box>
  );
  const app = await mount(example(0));
  const focused = [];
  for (const depth of [1, 2, 1, 0, 1, 2, 0]) {
    await app.rerender(example(depth));
    focused.push(/\[(\w+)\]/.exec(app.text())?.[1]);
  }
  expect(focused).toEqual(['b', 'deep', 'b', 'base', 'b', 'deep', 'base']);
});

test('inline, a layer grows the live region and gives the rows back', async () => {
  const terminal = new Emulator({ columns: 12, rows: 4 });
  terminal.write('one\ntwo\nthree\n');
  function Example() {
    const anchor = useRef(null);
    const [isOpen, setOpen] = useState(false);
    return (
      <Box>
        <Text ref={anchor} onClick={() => setOpen(true)}>
          open
        </Text>
        {isOpen && (
          <Layer anchor={anchor} flexDirection="column">
            <Text>first</Text>
            <Text onClick={() => setOpen(false)}>close</Text>
          </Layer>
        )}
      </Box>
    );
  }
  const { stdin, stdout } = terminal;
  const app = render(<Example />, { stdin, stdout, interactive: true, patchConsole: false });
  await terminal.waitForMouse();
  terminal.click('open');
  await terminal.waitFor('close');
  terminal.click('close');
  await terminal.waitFor(() => terminal.history() === 'one\ntwo\nthree\nopen');
  app.unmount();
  await expect(app.waitUntilExit()).resolves.toBeUndefined();
});

test('margins keep a layer from the edge of the screen, and from its anchor', async () => {
  const app = await mount(
    <>
      <Layer placement="bottom-end" marginX={2} marginY={1}>
        <Text>toast</Text>
      </Layer>
      <Layer anchor={{ x: 0, y: 0 }} placement="right" marginLeft={3}>
        <Text>tip</Text>
      </Layer>
    </>,
    { columns: 10, rows: 4 },
  );
  expect(app.text()).toBe('    tip\n\n   toast');
});

function Annotated({ hasAnchor = true }) {
  const anchor = useRef(null);
  return (
    <Box flexDirection="column">
      <Text>heading</Text>
      <ScrollView height={2} width={2} scrollbar={false}>
        <Text>a</Text>
        {hasAnchor && <Text ref={anchor}>b</Text>}
        <Text>{'c\nd\ne'}</Text>
      </ScrollView>
      <Layer anchor={anchor} placement="right">
        <Text>tip</Text>
      </Layer>
    </Box>
  );
}

test('a layer whose anchor scrolls away waits at the edge of the view', async () => {
  const app = await mount(<Annotated />);
  await app.wheel({ x: 0, y: 1 }, 2);
  expect(app.text()).toBe('heading\nd tip\ne');
});

test('a layer whose anchor unmounts stays where it was', async () => {
  const app = await mount(<Annotated />);
  await app.rerender(<Annotated hasAnchor={false} />);
  expect(app.text()).toBe('heading\na\nc tip');
});

test.each([
  [99, 4],
  ['50%', 2],
])('with a maxHeight of %s in 4 rows, a layer is %i high', async (maxHeight, height) => {
  const app = await mount(
    <Layer maxHeight={maxHeight}>
      <ScrollView>
        <Text>{'line\n'.repeat(9)}</Text>
      </ScrollView>
    </Layer>,
    { rows: 4 },
  );
  expect(app.text().match(/line/g)).toHaveLength(height);
  expect(app.text()).toContain('┃');
});
