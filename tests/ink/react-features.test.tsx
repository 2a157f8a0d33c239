import { EventEmitter } from 'node:events';
import {
  Box,
  type DOMElement,
  Layer,
  render,
  renderToString,
  ScrollView,
  Text,
  useApp,
  useInput,
} from 'inkpaw';
import { mount } from 'inkpaw/testing';
import React, {
  createRef,
  memo,
  Profiler,
  type ReactNode,
  startTransition,
  useEffect,
  useState,
} from 'react';
import { expect, onTestFinished, test, vi } from 'vitest';
import { until } from './scenario.ts';
import { Keyboard, Recorder } from './streams.ts';

const { Activity, Fragment, ViewTransition } = React;
const isReact18 = React.version.startsWith('18.');

function watchConsoleErrors() {
  const spy = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => spy.mockRestore());
  return spy;
}

function start(node: ReactNode) {
  const stdout = new Recorder({ columns: 200 });
  const app = render(node, { stdin: new Keyboard(), stdout, debug: true, patchConsole: false });
  onTestFinished(() => app.unmount());
  return { ...app, stdout };
}

test('Box, Text and ScrollView hand their elements to refs, with no warning', async () => {
  const errors = watchConsoleErrors();
  const [box, text, view] = [createRef<DOMElement>(), createRef<DOMElement>(), createRef<DOMElement>()];
  await mount(
    <ScrollView ref={view} height={3}>
      <Box ref={box} key="box" width={7}>
        <Text ref={text} key="text">
          abc
        </Text>
      </Box>
    </ScrollView>,
  );
  expect([box.current?.nodeName, text.current?.nodeName]).toEqual(['ink-box', 'ink-text']);
  expect(view.current?.getBoundingClientRect().height).toBe(3);
  expect(errors).not.toHaveBeenCalled();
});

test.runIf(ViewTransition)(
  'what enters, changes and leaves in a ViewTransition does so unanimated',
  async () => {
    const effects: number[] = [];
    function Pages(): ReactNode {
      const [page, setPage] = useState(0);
      useEffect(() => void effects.push(page), [page]);
      return (
        <Box gap={1} onClick={() => startTransition(() => setPage(page + 1))}>
          <ViewTransition ref={() => {}} onUpdate={() => () => {}}>
            <Text>page {page}</Text>
          </ViewTransition>
          {page === 1 && <ViewTransition children={<Text>new</Text>} />}
          <ViewTransition key={page} name="shared" children={<Text>end</Text>} />
        </Box>
      );
    }
    const app = await mount(<Pages />);
    await app.click('page');
    expect(app.text()).toBe('page 1 new end');
    await app.click('page');
    expect([app.text(), effects]).toEqual(['page 2 end', [0, 1, 2]]);
  },
);

test.runIf(Activity)('Activity hides its children, and a Fragment takes a ref', () => {
  const tree = (
    <Fragment ref={Boolean(ViewTransition) && createRef()}>
      <Activity mode="hidden" children={<Text>hidden</Text>} />
      <Text>shown</Text>
    </Fragment>
  );
  expect(renderToString(tree)).toBe('shown');
});

test.skipIf(isReact18)('an async transition commits when it has finished', async () => {
  function Saver(): ReactNode {
    const [state, setState] = useState('unsaved');
    const save = async (): Promise<void> => {
      setState('saved');
    };
    return <Text onClick={() => startTransition(save)}>{state}</Text>;
  }
  const app = await mount(<Saver />);
  await app.click('unsaved');
  await until(() => expect(app.text()).toBe('saved'));
});

test.runIf(isReact18)(
  'as in Ink 5, state that a timer sets just before exit is in the last frame',
  async () => {
    function Task(): ReactNode {
      const { exit } = useApp();
      const [state, setState] = useState('working');
      useEffect(() => {
        setTimeout(() => {
          setState('done');
          exit();
        });
      }, [exit]);
      return <Text>{state}</Text>;
    }
    const app = start(<Task />);
    await app.waitUntilExit();
    expect(app.stdout.writes.findLast((frame) => frame.trim())).toBe('done');
  },
);

test('the development build still warns, and a Profiler still measures', () => {
  const errors = watchConsoleErrors();
  const onRender = vi.fn();
  const Keyless = (): ReactNode => [<Text>a</Text>, <Text>b</Text>];
  renderToString(<Profiler id="list" onRender={onRender} children={<Keyless />} />);
  expect(errors.mock.calls.join()).toContain('unique "key"');
  expect(onRender.mock.calls[0]?.[2]).toBeGreaterThan(0);
  expect(performance.getEntriesByType('measure')).toEqual([]);
});

test('keys arrive from a stdin that only emits data, as in ink-testing-library 2 and 3', () => {
  function Echo(): ReactNode {
    const [typed, setTyped] = useState('');
    useInput((input, key) => setTyped(typed + (key.upArrow ? '↑' : input)));
    return <Text>{typed}</Text>;
  }
  const stdin = Object.assign(new EventEmitter(), { isTTY: true, setRawMode() {} });
  const stdout = new Recorder();
  const app = render(<Echo />, { stdin, stdout, debug: true, patchConsole: false });
  for (const keys of ['hi', '\x1b[A']) stdin.emit('data', keys);
  expect(stdout.last).toBe('hi↑');
  app.unmount();
  expect(stdin.listenerCount('data')).toBe(0);
});

const Panel = memo(function Panel({ children }: { children: ReactNode }) {
  return <Box>{children}</Box>;
});

test.each([
  [<Panel key="0">{0}</Panel>, /^Text string "0" must be .* component, in <Panel>, in <Inbox>\. .*count > 0/],
  [<Text key="1" children={<Box />} />, /^<Box> can’t be nested inside <Text> component, in <Inbox>$/],
  [<Text key="2" children={<Layer />} />, /^<Layer> can’t be nested inside <Text> component, in <Inbox>$/],
  [<Text key="3" children={<ScrollView />} />, /^<ScrollView> can’t be nested/],
  [<Text key="4" children={<Panel children={null} />} />, /^<Box> can’t .*, in <Panel>, in <Inbox>$/],
  [<div key="5" />, /^<div> can’t be rendered in a terminal, in <Inbox>\./],
  [<Text key="6" children={<b>bold</b>} />, /^<b> can’t be rendered in a terminal/],
  [<div key="7" children={<Box />} />, /^<div> can’t be rendered in a terminal/],
])('what is misplaced is an error that names the user’s components: %#', async (node, message) => {
  const logged = watchConsoleErrors();
  function Inbox(): ReactNode {
    return useState(node)[0];
  }
  const app = start(<Inbox />);
  await expect(app.waitUntilExit()).rejects.toThrow(message);
  const screen = app.stdout.all;
  expect(screen).toMatch(/- Inbox \(tests.ink.react-features\.test\.tsx:\d+/);
  expect(screen).not.toMatch(/packages|node_modules/);
  expect(logged).not.toHaveBeenCalled();
});
