import { Console } from 'node:console';
import { fileURLToPath } from 'node:url';
import {
  Component,
  createElement,
  type ReactNode,
  Suspense,
  startTransition,
  useEffect,
  useState,
} from 'react';
import { expect, onTestFinished, test, vi } from 'vitest';
import { suspendUntil } from '../support/suspend.ts';
import { deferred, onBoth, until } from './scenario.ts';
import { Keyboard } from './streams.ts';

function Throw({ value }: { value: unknown }): never {
  throw value;
}

onBoth(({ Box, Static, Text, start, show, renderToString, useApp, useInput }) => {
  function Exit({ value }: { value: unknown }): ReactNode {
    const { exit } = useApp();
    useEffect(() => {
      exit(value);
      exit('ignored');
    }, [exit, value]);
    return <Text>bye</Text>;
  }

  function Keys({ heard = [] }: { heard?: string[] }): ReactNode {
    useInput((input) => heard.push(input));
    return null;
  }

  const log = (items: string[]): ReactNode => (
    <>
      <Static items={items}>{(item) => <Text key={item}>{item}</Text>}</Static>
      <Text>{items.length} done</Text>
    </>
  );

  test.each([undefined, null, 0, { saved: true }])('the first exit(%j) is the result', async (value) => {
    await expect(start(<Exit value={value} />).waitUntilExit()).resolves.toBe(value);
  });

  test('exit(error) rejects, and unmount(error) does not', async () => {
    const error = new Error('Failed');
    await expect(start(<Exit value={error} />).waitUntilExit()).rejects.toBe(error);
    const app = start(null);
    app.unmount(error);
    await expect(app.waitUntilExit()).resolves.toBeUndefined();
  });

  test('Ctrl+C ends the app, or reaches it with exitOnCtrlC off', async () => {
    const heard: string[] = [];
    const ending = start(<Keys heard={heard} />);
    ending.stdin.write('\x03');
    await ending.waitUntilExit();
    expect([heard, ending.stdin.isRaw]).toEqual([[], false]);
    await start(<Keys heard={heard} />, { exitOnCtrlC: false }).type('\x03');
    expect(heard).toEqual(['c']);
  });

  test('a pipe gets static output as it comes, and only the last frame', async () => {
    const app = start(log(['a']), { debug: false });
    app.rerender(log(['a', 'b']));
    expect(app.stdout.all).toBe('a\nb\n');
    app.unmount();
    app.rerender(log(['a', 'b', 'c']));
    await app.waitUntilExit();
    expect(app.stdout.all).toBe('a\nb\n2 done\n');
  });

  test('a debug frame repeats static output for as long as its Static is mounted', () => {
    const app = start(log(['a']));
    app.rerender(log(['a', 'b']));
    expect(app.stdout.last).toBe('a\nb\n2 done');
    app.rerender(<Box />);
    expect(app.stdout.last).toBe('');
  });

  test('on a terminal frames replace each other below static output, and clear erases the frame', async () => {
    const { screen, rerender, clear } = show(log(['a']));
    rerender(log(['a', 'b']));
    await screen.waitFor(() => screen.text() === 'a\nb\n2 done');
    clear();
    await screen.waitFor(() => screen.text() === 'a\nb');
  });

  test('a second render on a stream updates its app, until cleanup frees the stream', async () => {
    const silenced = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
    onTestFinished(() => silenced.mockRestore());
    const first = start(<Text>one</Text>);
    start(<Text>two</Text>, { stdout: first.stdout }).cleanup();
    await first.waitUntilExit();
    start(<Text>three</Text>, { stdout: first.stdout });
    expect([...new Set(first.stdout.writes)]).toEqual(['one', 'two', '\n', '', 'three']);
  });

  test('maxFps merges a burst into one frame, which onRender reports', async () => {
    const onRender = vi.fn();
    const app = show(<Text>0</Text>, { maxFps: 0.01, onRender, incrementalRendering: true });
    await app.screen.waitFor('0');
    onRender.mockClear();
    for (const count of [1, 2, 3]) app.rerender(<Text>{count}</Text>);
    await app.waitUntilRenderFlush();
    await app.screen.waitFor('3');
    expect(onRender.mock.calls).toEqual([[expect.objectContaining({ renderTime: expect.any(Number) })]]);
  });

  test('console output goes above the frame, and the console is given back', async () => {
    // The test runner's console lacks the constructor that Ink needs.
    vi.stubGlobal('console', Object.assign(new Console(process.stdout), { Console }));
    onTestFinished(() => void vi.unstubAllGlobals());
    const original = console.log;
    const { screen, unmount } = show(<Text>frame</Text>, { patchConsole: true });
    console.log('count: %d', 1);
    console.error('failed');
    await screen.waitFor(() => screen.text() === 'count: 1\nfailed\nframe');
    unmount();
    expect(console.log).toBe(original);
  });

  test.each([false, true])('Suspense shows its fallback first, with concurrent: %s', async (concurrent) => {
    const { promise, resolve } = deferred<string>();
    const Data = (): ReactNode => <Text>{suspendUntil(promise)}</Text>;
    const app = start(<Suspense fallback={<Text>wait</Text>} children={<Data />} />, { concurrent });
    expect(app.stdout.last).toBe(concurrent ? undefined : 'wait');
    await app.shows('wait');
    resolve('ready');
    await app.shows('ready');
  });

  test('a transition keeps the old page while the new one loads', async () => {
    const { promise, resolve } = deferred<string>();
    const loading = vi.fn(() => promise);
    function Page(): ReactNode {
      const [isNext, setNext] = useState(false);
      useEffect(() => startTransition(() => setNext(true)), []);
      return <Text>{isNext ? suspendUntil(loading()) : 'old'}</Text>;
    }
    const app = start(<Suspense fallback={<Text>wait</Text>} children={<Page />} />, { concurrent: true });
    await until(() => expect(loading).toHaveBeenCalled());
    resolve('new');
    await app.shows('new');
    expect([...new Set(app.stdout.writes)]).toEqual(['old', 'new']);
  });

  test('a bare ink-box or ink-text takes its layout from style, and Box does not', () => {
    const inkBox = (style: object | undefined, ...texts: string[]): ReactNode =>
      createElement('ink-box', { style }, ...texts.map((text) => createElement(Text, null, text)));
    const app = start(inkBox({ paddingLeft: 3 }, 'a', 'b'));
    expect(app.stdout.last).toBe('   a\n   b');
    app.rerender(inkBox({ paddingLeft: 1, flexDirection: 'row', gap: 1 }, 'a', 'b'));
    expect(app.stdout.last).toBe(' a b');
    expect(renderToString(inkBox(undefined, 'a', 'b'))).toBe('a\nb');
    expect(renderToString(inkBox({ borderStyle: 'single', width: 3 }, 'a'))).toBe('┌─┐\n│a│\n└─┘');
    const cut = createElement('ink-text', { style: { textWrap: 'truncate' } }, 'abcdef');
    expect(renderToString(cut, { columns: 4 })).toBe('abc…');
    expect(renderToString(<Box {...{ style: { paddingLeft: 3 } }} children={<Text>a</Text>} />)).toBe('a');
  });

  test('a bare ink-text takes a transform and an ink-virtual-text, with no warning', async () => {
    const warn = vi.spyOn(console, 'warn');
    onTestFinished(() => warn.mockRestore());
    const inner = createElement('ink-virtual-text', null, 'b');
    const Shout = (): ReactNode =>
      createElement('ink-text', { internal_transform: (line: string) => line.toUpperCase() }, 'a', inner);
    expect(await renderToString(<Shout />)).toBe('AB');
    expect(warn).not.toHaveBeenCalled();
  });

  test('an error boundary keeps the app alive', () => {
    class Boundary extends Component<{ children: ReactNode }> {
      override state = { hasFailed: false };
      static getDerivedStateFromError = () => ({ hasFailed: true });
      override render = () => (this.state.hasFailed ? <Text>caught</Text> : this.props.children);
    }
    const app = start(<Boundary children={<Throw value={new Error('Failed')} />} />);
    expect(app.stdout.writes).toEqual(['caught']);
  });

  test('an uncaught error shows its source and stack, and rejects', async () => {
    const error = new Error('Failed');
    error.stack = `Error: Failed\n    at load (${fileURLToPath(new URL('../../LICENSE', import.meta.url))}:1:5)`;
    const app = start(<Throw value={error} />);
    await expect(app.waitUntilExit()).rejects.toBe(error);
    expect(app.stdout.writes[0]).toMatch(
      /^\n {2}ERROR {2}Failed\n\n LICENSE:1:5\n\n 1: MIT License\n.*\n\n - load \(LICENSE:1:5\)\n$/s,
    );
    expect(() => renderToString(<Throw value={error} />)).toThrow(error);
  });

  test.each([
    ['Text string "a" must be rendered inside <Text> component', <Box key="1">a</Box>],
    ['<Box> can’t be nested inside <Text> component', <Text key="2" children={<Box />} />],
    ['Raw mode is not supported on the stdin provided to Ink', <Keys key="3" />],
    ['a string', <Throw key="4" value="a string" />],
  ])('rejects with: %s', async (message, node) => {
    const stdin = Object.assign(new Keyboard(), { isTTY: false });
    await expect(start(node, { stdin }).waitUntilExit()).rejects.toThrow(message);
  });
});
