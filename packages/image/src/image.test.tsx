import { Box, Layer, renderToString, ScrollView, Static, Text } from 'inkpaw';
import { mount } from 'inkpaw/testing';
import { describe, expect, test, vi } from 'vitest';
import { Image } from './index.ts';
import { blankPng, halfBlocks, sample, sketch } from './pictures.fixture.ts';

const QUARTERS = sketch('rg', 'bw');

test('a cell shows two pixels, and clear ones show what is beneath', async () => {
  const app = await mount(<Image source={sketch('rg.', 'b.w', 'kk.')} />);
  expect(halfBlocks(app, 3, 2)).toEqual(['rg.', 'b.w', 'kk.', '...']);
});

test('scaling down averages the pixels, and leaves out the colour of clear ones', async () => {
  const app = await mount(<Image source={sketch('kw', 'wk', 'wk', 'kw')} width={1} />);
  expect(app.cellAt(0, 0).color).toBe('#808080');
  await app.rerender(
    <Box backgroundColor="#ff0000">
      <Image source={sketch('r.', '.r', 'r.', '.r')} width={1} />
    </Box>,
  );
  expect(app.cellAt(0, 0).color).toBe('#ff0000');
});

test.each([
  ['contain', ['....', 'rggb', 'rggb', '....']],
  ['cover', ['gggg', 'gggg', 'gggg', 'gggg']],
  ['fill', ['rggb', 'rggb', 'rggb', 'rggb']],
])('fit="%s"', async (fit, expected) => {
  const app = await mount(<Image source={sketch('rggb', 'rggb')} width={4} height={2} fit={fit} />);
  expect(halfBlocks(app, 4, 2)).toEqual(expected);
});

test('a fit that does not exist is an error', async () => {
  await expect(mount(<Image source={QUARTERS} fit="stretch" />)).rejects.toThrow("not 'stretch'");
});

describe.each(['row', 'column'])('in a %s, a picture of 32 × 16 pixels', (flexDirection) => {
  test.each([
    ['has its own size', {}, {}, {}, [32, 8]],
    ['follows a width', { width: 8 }, {}, {}, [8, 2]],
    ['follows a height', { height: 3 }, {}, {}, [12, 3]],
    ['follows a share of its parent', { width: '50%' }, { width: 40 }, {}, [20, 5]],
    ['fits a narrow parent', {}, { width: 16 }, {}, [16, 4]],
    ['fits a narrow window', {}, {}, { columns: 8 }, [8, 2]],
    ['fits a short window', {}, {}, { rows: 5 }, [20, 5]],
  ])('%s', async (_, props, parent, window, expected) => {
    const [ref, outer] = [{ current: null }, { current: null }];
    await mount(
      <Box ref={outer} flexDirection={flexDirection} {...parent}>
        <Image ref={ref} source={sample('rgb.png')} {...props} />
      </Box>,
      window,
    );
    const { width, height } = ref.current.getBoundingClientRect();
    expect([width, height]).toEqual(expected);
    expect(outer.current.getBoundingClientRect().height).toBe(height);
  });
});

test('with no size, it has its own in a box that hugs it, and in a view that scrolls sideways', async () => {
  const row = [<Image key="a" source={QUARTERS} />, <Text key="b">next to it</Text>];
  const app = await mount(
    <Box borderStyle="single" alignSelf="flex-start">
      {row}
    </Box>,
    { columns: 20 },
  );
  expect(app.text().split('\n')[1]).toBe('│▀▀next to it│');
  await app.rerender(
    <ScrollView axis="x" height={1}>
      {row}
    </ScrollView>,
  );
  expect(app.text()).toBe('▀▀next to it');
});

test('it scrolls, is clipped and covered, and takes clicks', async () => {
  const onClick = vi.fn();
  const app = await mount(
    <Box height={2}>
      <ScrollView height={1} width={3} scrollbar={false}>
        <Image source={sketch('rrr', 'rrr', 'ggg', 'bbb')} width={3} onClick={onClick} />
      </ScrollView>
      <Layer placement="top-start">
        <Text>x</Text>
      </Layer>
    </Box>,
  );
  await app.wheel({ x: 1, y: 0 }, 1);
  expect(halfBlocks(app, 3, 2)).toEqual(['.gg', '.bb', '...', '...']);
  await app.click('x');
  await app.click({ x: 1, y: 0 });
  expect(onClick).toHaveBeenCalledOnce();
});

test.each([{ colorLevel: 0 }, { isScreenReaderEnabled: true }])(
  'with %o it is its alt text',
  async (options) => {
    const app = await mount(<Image source={QUARTERS} width={2} alt="Four squares" />, options);
    expect(app.text()).toMatch(/^(img: )?Four squares$/);
  },
);

test('a source that is written inline loads once, and a new one replaces it', async () => {
  const onLoad = vi.fn();
  const app = await mount(<Image source={sketch('rg', 'bw')} onLoad={onLoad} />);
  await app.rerender(<Image source={sketch('rg', 'bw')} onLoad={onLoad} />);
  await app.rerender(<Image source={sketch('k', 'k')} onLoad={onLoad} />);
  expect(onLoad.mock.calls).toEqual([[{ width: 2, height: 2 }], [{ width: 1, height: 2 }]]);
  expect(halfBlocks(app, 2, 1)).toEqual(['k.', 'k.']);
});

describe('a large picture', () => {
  const large = () => <Image source={blankPng(1000, 600)} width={5} height={1} fit="fill" alt="Snow" />;

  test('has its place at once, and its pixels later', async () => {
    const frames = [];
    const app = await mount(<Text>Start</Text>);
    app.onFrame(() => frames.push(app.text().trim()));
    await app.rerender(large());
    await app.waitFor('█████', { timeout: 30_000 });
    expect(frames[0]).toBe('Snow');
  });

  test('is complete in Static and in a string, which are drawn once', async () => {
    const app = await mount(<Static items={[1]}>{(key) => <Box key={key}>{large()}</Box>}</Static>);
    expect(app.text()).toBe('█████');
    vi.stubEnv('FORCE_COLOR', '3');
    expect(renderToString(large())).toContain('█████');
    vi.unstubAllEnvs();
  });
});
