import { countYogaNodes } from '@inkpaw/scene';
import { Box, Layer, ScrollView, Text, useInput, useWindowSize } from 'inkpaw';
import { type ReactElement, Suspense, useState } from 'react';
import { expect, onTestFinished, test, vi } from 'vitest';
import { DEFAULT_MODES, Emulator } from '../support/emulator.ts';
import { suspendUntil } from '../support/suspend.ts';
import { renderOn } from './emulated.ts';

function Session({ name }: { name: string }): ReactElement {
  const [clicks, setClicks] = useState(0);
  const [typed, setTyped] = useState('');
  const { columns } = useWindowSize();
  useInput((input) => setTyped(input));
  if (typed === 'crash') throw new Error(`${name} crashed`);
  return (
    <Text color="#ff8700" onClick={() => setClicks(clicks + 1)}>
      {`${name} in ${columns}: ${clicks} ${typed}`}
    </Text>
  );
}

test('100 apps keep their own size, colours, input and fate', async () => {
  const onWarning = vi.fn();
  process.on('warning', onWarning);
  onTestFinished(() => void process.off('warning', onWarning));
  const nodes = countYogaNodes();
  const sessions = Array.from({ length: 100 }, (_, index) => {
    const screen = new Emulator({ columns: 40 + index, rows: 4 });
    const colorLevel = (index % 4) as 0 | 1 | 2 | 3;
    const options = { colorLevel, alternateScreen: index % 3 === 0, stderr: new Emulator().stdout };
    return { index, screen, colorLevel, app: renderOn(screen, <Session name={`app${index}`} />, options) };
  });
  const [crashing, leaving, dropped, ...others] = sessions;
  crashing?.screen.send('crash');
  leaving?.screen.send('\x03');
  dropped?.screen.stdout.destroy();
  await expect(crashing?.app.waitUntilExit()).rejects.toThrow('app0 crashed');
  await Promise.all([leaving?.app.waitUntilExit(), dropped?.app.waitUntilExit()]);

  for (const { screen, index } of others) {
    for (let click = 0; click < index % 5; click++) screen.click('app');
    screen.send(`key${index}`);
  }
  const COLORS = [undefined, '33', '38;5;\\d+', '38;2;255;135;0'];
  for (const { screen, index, colorLevel, app } of others) {
    await screen.waitFor(new RegExp(`^app${index} in ${40 + index}: ${index % 5} key${index}$`));
    const color = /\x1b\[(?:0?;)?([39]\d[\d;]*)m/.exec(screen.output)?.[1];
    expect(String(color)).toMatch(new RegExp(`^(${COLORS[colorLevel]})$`));
    app.unmount();
    await app.waitUntilExit();
    expect([screen.modes(), screen.stdin.isRaw]).toEqual([DEFAULT_MODES, false]);
  }
  expect([countYogaNodes(), onWarning.mock.calls]).toEqual([nodes, []]);
});

test('a throw in one app’s handler, if the server survives it, stops no other app', async () => {
  const [broken, sound] = [new Emulator(), new Emulator()];
  function Broken(): null {
    useInput(() => {
      throw new Error('bad handler');
    });
    return null;
  }
  await renderOn(broken, <Broken />).waitUntilRenderFlush();
  await renderOn(sound, <Session name="sound" />).waitUntilRenderFlush();
  broken.send('k');
  expect(() => broken.stdin.emit('readable')).toThrow('bad handler');
  sound.click('sound');
  await sound.waitFor('sound in 80: 1');
});

test('no Yoga node outlives its element, even one that React rendered and threw away', async () => {
  const never = new Promise<never>(() => {});
  const Pending = (): never => suspendUntil(never);
  const page = (key: number): ReactElement => (
    <ScrollView key={key} height={2}>
      <Layer>
        <Text>above</Text>
      </Layer>
      <Suspense fallback={<Text>waiting</Text>}>
        <Box>
          <Text>never shown</Text>
        </Box>
        <Pending />
      </Suspense>
    </ScrollView>
  );
  const before = countYogaNodes();
  const app = renderOn(new Emulator(), page(0));
  const mounted = countYogaNodes();
  for (let key = 1; key <= 200; key++) app.rerender(page(key));
  await app.waitUntilRenderFlush();
  expect(mounted).toBeGreaterThan(before);
  expect(countYogaNodes()).toBe(mounted);
  app.unmount();
  expect(countYogaNodes()).toBe(before);
});

test('a stalled stdout queues no frames, and gets the newest when it drains', async () => {
  const screen = new Emulator();
  const { stdout } = screen;
  const frame = (step: number): ReactElement => <Text>{`frame ${step} `.repeat(100)}</Text>;
  const app = renderOn(screen, frame(0));
  stdout.cork();
  for (let step = 1; step <= 2000; step++) {
    app.rerender(frame(step));
    await Promise.resolve();
  }
  expect(stdout.writableLength).toBeLessThan(stdout.writableHighWaterMark + 2000);
  stdout.uncork();
  await screen.waitFor(/^(frame\s2000\s?){100}$/);
});
