import { Box, Canvas, render, renderToString, ScrollView, Text, useAnimation } from 'inkpaw';
import { mount } from 'inkpaw/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Emulator } from '../../../../tests/support/emulator.ts';
import { LayoutBox } from '../layout/box.ts';

test('mouse events name the region under the pointer, a polygon too', async () => {
  const regions = [];
  const draw = (context) => {
    context.fillRect(0, 0, 2, 4, { id: 'bar' });
    const corners = [
      { x: 3, y: 0 },
      { x: 9, y: 0 },
      { x: 9, y: 4 },
    ];
    context.fillPolygon(corners, { id: 'wedge' });
  };
  const app = await mount(
    <Box marginLeft={2} onClick={(event) => regions.push(event.regionId)}>
      <Canvas width={12} height={6} borderStyle="single" draw={draw} />
    </Box>,
  );
  for (const point of [
    { x: 3, y: 4 },
    { x: 10, y: 1 },
    { x: 6, y: 4 },
  ]) {
    await app.click(point);
  }
  expect(regions).toEqual(['bar', 'wedge', undefined]);
});

test('a canvas animates', async () => {
  function Dot() {
    const { frame } = useAnimation({ interval: 50 });
    return (
      <Canvas width={6} height={1} resolution="half-block" draw={(context) => context.point(frame, 1)} />
    );
  }
  const app = await mount(<Dot />);
  await app.advanceTime(150);
  expect(app.text()).toBe('   ▄');
});

test('a flexible canvas is drawn again at its new size', async () => {
  const draw = (context) => context.text(0, 0, `${context.width} wide`);
  const app = await mount(
    <Box>
      <Canvas flexGrow={1} height={1} draw={draw} />
    </Box>,
    { columns: 20 },
  );
  await app.resize(12, 5);
  expect(app.text()).toBe('12 wide');
});

test('an error in draw ends the app with that error', async () => {
  const draw = () => {
    throw new Error('out of paint');
  };
  await expect(mount(<Canvas width={2} height={1} draw={draw} />)).rejects.toThrow('out of paint');
});

test('without colours, half blocks of two colours are solid rather than striped', async () => {
  const draw = (context) => {
    for (const [y, color] of ['red', 'blue', 'green'].entries()) context.line(0, y, 1, y, { color });
  };
  const canvas = <Canvas width={2} height={2} resolution="half-block" draw={draw} />;
  expect((await mount(canvas)).text()).toBe('▀▀\n▀▀');
  expect((await mount(canvas, { colorLevel: 0 })).text()).toBe('██\n▀▀');

  vi.stubEnv('NO_COLOR', '1');
  vi.stubEnv('FORCE_COLOR', undefined);
  const terminal = new Emulator();
  const app = render(canvas, { stdin: terminal.stdin, stdout: terminal.stdout, interactive: true });
  onTestFinished(() => {
    app.unmount();
    vi.unstubAllEnvs();
  });
  await terminal.waitFor('██\n▀▀');
});

test.each([
  ['0', '█'],
  ['2', '\x1b[48;5;196m\x1b[38;5;196m█\x1b[39m\x1b[49m'],
])('in a string, its colours are rounded to FORCE_COLOR=%s', (level, expected) => {
  vi.stubEnv('FORCE_COLOR', level);
  const text = renderToString(
    <Canvas width={1} height={1} draw={(context) => context.point(0, 0, { color: '#ff0000' })} />,
  );
  vi.unstubAllEnvs();
  expect(text).toBe(expected);
});

test('a frame does not look at canvases that have not changed', async () => {
  const readsAmong = async (count) => {
    const list = (
      <ScrollView height={5}>
        {Array.from({ length: count }, (_, index) => (
          <Canvas key={index} height={1} draw={(context) => context.text(0, 0, 'x')} />
        ))}
      </ScrollView>
    );
    const page = (title) => (
      <Box flexDirection="column">
        <Text>{title}</Text>
        {list}
      </Box>
    );
    const app = await mount(page('a'));
    const props = vi.spyOn(LayoutBox.prototype, 'props', 'get');
    await app.rerender(page('b'));
    const reads = props.mock.calls.length;
    props.mockRestore();
    await app.unmount();
    return reads;
  };
  expect(await readsAmong(500)).toBe(await readsAmong(50));
});
