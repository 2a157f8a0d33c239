import type { AnimationResult, AppProps, DOMElement } from 'ink';
import { createRef, type ReactNode, useEffect, useState } from 'react';
import { expect, onTestFinished, test, vi } from 'vitest';
import { onBoth, until } from './scenario.ts';

onBoth((ink) => {
  const { Box, Text, start, show } = ink;

  test('useInput and usePaste each get their own, and only while active', async () => {
    const heard: string[] = [];
    function Listener({ takesPastes }: { takesPastes: boolean }): ReactNode {
      ink.useInput((input, key) => heard.push(key.upArrow ? 'up' : input));
      ink.useInput(() => heard.push('inactive'), { isActive: false });
      ink.usePaste((text) => heard.push(`paste ${text}`), { isActive: takesPastes });
      return null;
    }
    const app = start(<Listener takesPastes />);
    await app.type('ab\x1b[A\x1b[200~x\ny\x1b[201~');
    app.rerender(<Listener takesPastes={false} />);
    await app.type('\x1b[200~text\x1b[201~');
    expect(heard).toEqual(['ab', 'up', 'paste x\ny', 'text']);
  });

  test('raw mode lasts until everyone who asked for it has let go', async () => {
    function Raw(): ReactNode {
      const { setRawMode } = ink.useStdin();
      useEffect(() => {
        setRawMode(true);
        return () => setRawMode(false);
      }, [setRawMode]);
      return null;
    }
    const app = start([<Raw key="a" />, <Raw key="b" />]);
    app.rerender([<Raw key="a" />]);
    await app.waitUntilRenderFlush();
    expect(app.stdin.isRaw).toBe(true);
    app.rerender(null);
    await until(() => expect(app.stdin.isRaw).toBe(false));
  });

  test('useStdout and useStderr write above the app, until it has ended', async () => {
    function Writer(): ReactNode {
      const [out, error] = [ink.useStdout(), ink.useStderr()];
      useEffect(() => {
        out.write('out\n');
        error.write('error\n');
        return () => out.write('too late\n');
      }, [out, error]);
      return <Text>frame</Text>;
    }
    const app = start(<Writer />, { debug: false });
    app.unmount();
    await app.waitUntilExit();
    expect([app.stdout.all, app.stderr.all]).toEqual(['out\nframe\n', 'error\n']);
  });

  test('useWindowSize follows a resize', async () => {
    const Size = (): ReactNode => <Text>{Object.values(ink.useWindowSize()).join('x')}</Text>;
    const app = start(<Size />);
    await app.shows('40x12');
    Object.assign(app.stdout, { columns: 30, rows: 5 }).emit('resize');
    await app.shows('30x5');
  });

  test('a stream that changes its width silently is followed at the next render', () => {
    const app = start(<Text>one two</Text>);
    app.stdout.columns = 4;
    app.rerender(<Text>one six</Text>);
    expect(app.stdout.last).toBe('one\nsix');
  });

  test('useBoxMetrics, measureElement and the ref itself follow the layout', async () => {
    const ref = createRef<DOMElement>();
    function Measured({ width }: { width?: number | string }): ReactNode {
      const box = ink.useBoxMetrics(ref);
      return (
        <Box flexDirection="column" paddingLeft={2}>
          <Text>{`${box.hasMeasured} ${box.left},${box.top} ${box.width} ${box.clientWidth}`}</Text>
          {width && (
            <Box ref={ref} width={width} borderStyle="classic" borderTop={false} borderBottom={false} />
          )}
        </Box>
      );
    }
    const app = start(<Measured width={5} />);
    await app.shows('  true 2,1 5 3');
    app.rerender(<Measured width="50%" />);
    await app.shows('  true 2,1 19 17');
    const element = ref.current as DOMElement;
    expect(ink.measureElement(element)).toEqual({
      ...{ x: 2, y: 1, width: 19, height: 0 },
      ...{ clientWidth: 17, clientHeight: 0 },
    });
    expect([element, element.parentNode].map((box) => box?.yogaNode?.getComputedWidth())).toEqual([19, 40]);
    app.rerender(<Measured />);
    await app.shows('  false 0,0 0 0');
  });

  test('useAnimation counts intervals, holds while inactive and starts again from 0', async () => {
    const renders: AnimationResult[] = [];
    const last = (): AnimationResult => renders.at(-1) as AnimationResult;
    function Ticker({ isActive = true }): ReactNode {
      renders.push(ink.useAnimation({ interval: 5, isActive }));
      return null;
    }
    const START = { frame: 0, time: 0, delta: 0 };
    const app = start(<Ticker />);
    expect(last()).toMatchObject(START);
    await until(() => expect(last().frame).toBeGreaterThan(2));
    const { frame, time, delta } = last();
    expect([frame, delta > 0 && delta <= time]).toEqual([Math.floor(time / 5), true]);
    app.rerender(<Ticker isActive={false} />);
    await app.waitUntilRenderFlush();
    expect(last().frame).toBeGreaterThanOrEqual(frame);
    app.rerender(<Ticker />);
    expect(last()).toMatchObject(START);
    await until(() => expect(last().frame).toBeGreaterThan(0));
    renders.splice(0).at(-1)?.reset();
    await until(() => expect(renders).toContainEqual(expect.objectContaining(START)));
  });

  test('useCursor puts the cursor after what is typed, and hides it again', async () => {
    function Prompt(): ReactNode {
      const [text, setText] = useState('');
      ink.useInput((input) => setText(text + input));
      ink.useCursor().setCursorPosition(text.endsWith('.') ? undefined : { x: 2 + text.length, y: 1 });
      return <Text>{`Name\n> ${text}\nhelp`}</Text>;
    }
    const { screen } = show(<Prompt />);
    screen.send('Al');
    await screen.waitFor(() => expect(screen.cursor()).toEqual({ x: 4, y: 1 }));
    await screen.waitFor(() => screen.modes().cursorVisible);
    screen.send('.');
    await screen.waitFor(() => screen.text().includes('Al.') && !screen.modes().cursorVisible);
  });

  test('suspendTerminal hands the terminal over, and takes it back even after a throw', async () => {
    const handle = createRef<AppProps>();
    function Editor({ text }: { text: string }): ReactNode {
      handle.current = ink.useApp();
      ink.usePaste(() => {});
      return <Text>{text}</Text>;
    }
    const { screen, rerender } = show(<Editor text="before" />, { alternateScreen: true });
    await screen.waitFor('before');
    const { suspendTerminal } = handle.current as AppProps;
    const suspended = suspendTerminal(async () => {
      await screen.waitFor(() => !screen.modes().alternateScreen && !screen.modes().bracketedPaste);
      expect(screen.stdin.isRaw).toBe(false);
      await expect(suspendTerminal()).rejects.toThrow('already suspended');
      rerender(<Editor text="after" />);
      throw new Error('The editor failed.');
    });
    await expect(suspended).rejects.toThrow('The editor failed.');
    await screen.waitFor('after');
    expect([screen.modes().alternateScreen, screen.stdin.isRaw]).toEqual([true, true]);
    await (await suspendTerminal()).resume();
    await screen.waitFor('after');
  });

  test('useIsScreenReaderEnabled follows the option, and the environment', () => {
    const Answer = (): ReactNode => <Text>{String(ink.useIsScreenReaderEnabled())}</Text>;
    expect(start(<Answer />).stdout.last).toBe('false');
    vi.stubEnv('INK_SCREEN_READER', 'true');
    onTestFinished(() => void vi.unstubAllEnvs());
    expect(start(<Answer />).stdout.last).toBe('true');
    expect(start(<Answer />, { isScreenReaderEnabled: false }).stdout.last).toBe('false');
  });

  test('in renderToString the hooks of a terminal do nothing', () => {
    function Everything(): ReactNode {
      const { exit } = ink.useApp();
      ink.useInput(() => {});
      ink.useAnimation();
      useEffect(() => exit(new Error('Ignored')), [exit]);
      return (
        <Text>{`${ink.useFocus({ autoFocus: true }).isFocused} ${ink.useStdin().isRawModeSupported}`}</Text>
      );
    }
    expect(ink.renderToString(<Everything />)).toBe('false false');
  });
});
