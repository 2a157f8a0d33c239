import { inflateSync } from 'node:zlib';
import { Box, render, Static, Text, useKey } from 'inkpaw';
import React, { StrictMode } from 'react';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Emulator } from '../../../../tests/support/emulator.ts';
import { Image } from '../index.ts';
import { blankPng, sample, sketch } from '../pictures.fixture.ts';

/** The protocol's marks for 0 to 3. */
const MARKS = '\u0305\u030d\u030e\u0310';
const QUARTERS = sketch('rg', 'bw');

function Keys({ children }) {
  useKey('q', () => {});
  return <StrictMode>{children}</StrictMode>;
}

/** Runs an app on a terminal that says it is kitty, with cells of 8 × 16 pixels. */
async function inKitty(options = {}) {
  const screen = new Emulator({ columns: 40, rows: 10 });
  const { stdin, stdout } = screen;
  const answer = (query, reply) =>
    screen.xterm.parser.registerCsiHandler(query, () => {
      screen.send(reply);
      return true;
    });
  answer({ prefix: '>', final: 'q' }, '\x1bP>|kitty(0.41.1)\x1b\\');
  screen.xterm.options.windowOptions = { getCellSizePixels: true };
  answer({ final: 't' }, '\x1b[6;16;8t');
  const written = () => screen.writes.join('');
  const first = <Image source={sketch('k')} width={1} />;
  const app = render(<Keys>{first}</Keys>, {
    stdin,
    stdout,
    interactive: true,
    patchConsole: false,
    colorLevel: 3,
    ...options,
  });
  onTestFinished(() => app.unmount());
  await vi.waitFor(() => expect(written()).toContain('\u{10eeee}'), { timeout: 20_000 });

  /** The graphics commands and the bytes that an action causes. */
  async function during(action) {
    screen.writes.length = 0;
    action();
    await app.waitUntilRenderFlush();
    const bytes = written();
    const commands = [...bytes.matchAll(/\x1b_G([^;\x1b]*);?([^\x1b]*)\x1b\\/g)].map(([, keys, payload]) => ({
      ...Object.fromEntries(keys.split(',').map((pair) => pair.split('='))),
      payload,
    }));
    return { bytes, commands, actions: commands.map(({ a }) => a ?? '').join('') };
  }
  const show = (node) => during(() => app.rerender(<Keys>{node}</Keys>));
  await show(<Text>Empty</Text>);
  return { show, unmount: () => during(() => app.unmount()) };
}

test.each([3, 2])(
  'at colour level %i, a picture is its pixels and cells that name it',
  async (colorLevel) => {
    const { show } = await inKitty({ colorLevel });
    const { commands, bytes } = await show(<Image source={QUARTERS} width={4} />);
    expect(commands).toMatchObject([
      { a: 'T', U: '1', f: '32', s: '2', v: '2', c: '4', r: '2', q: '2', m: '0' },
    ]);
    expect([...inflateSync(Buffer.from(commands[0].payload, 'base64'))]).toEqual([...QUARTERS.data]);
    expect(bytes.indexOf('\x1b_G')).toBeLessThan(bytes.indexOf('\u{10eeee}'));
    expect(bytes).toContain(`38;5;${commands[0].i & 255}m\u{10eeee}`);
    const cells = [...bytes.matchAll(/\u{10eeee}(.)(.)./gu)].map(
      ([, row, column]) => `${MARKS.indexOf(row)}${MARKS.indexOf(column)}`,
    );
    expect(cells.join(' ')).toBe('00 01 02 03 10 11 12 13');
  },
);

test('a large picture is scaled down to its box, and sent in chunks that the protocol allows', async () => {
  const { show } = await inKitty();
  const data = Uint8Array.from({ length: 400 * 400 * 4 }, (_, at) => (at * at * 2654435761) >>> 11);
  const { commands } = await show(<Image source={{ width: 400, height: 400, data }} width={10} />);
  expect(commands[0]).toMatchObject({ s: '80', v: '80' });
  expect(commands.map(({ m }) => m).join('')).toMatch(/^1+0$/);
  expect(Math.max(...commands.map(({ payload }) => payload.length))).toBe(4096);
  expect(inflateSync(Buffer.from(commands.map(({ payload }) => payload).join(''), 'base64'))).toHaveLength(
    80 * 80 * 4,
  );
});

test('it is sent once through renders, moves and small resizes, and freed with the last Image that shows it', async () => {
  const { show } = await inKitty();
  const image = (key, props) => <Image key={key} source={sample('rgb.png')} width={8} {...props} />;
  const { commands } = await show(<Box>{[image('a')]}</Box>);
  expect((await show(<Box paddingLeft={3}>{[image('a', { alt: 'Flag' })]}</Box>)).actions).toBe('');
  expect((await show(<Box>{[image('a'), image('b')]}</Box>)).actions).toBe('');
  expect((await show(<Box>{[image('b')]}</Box>)).actions).toBe('');
  expect((await show(<Box>{[image('b', { width: 12 })]}</Box>)).commands).toMatchObject([
    { a: 'p', i: commands[0].i, c: '12', r: '3' },
  ]);
  expect((await show(<Box />)).commands).toMatchObject([{ a: 'd', d: 'I', i: commands[0].i }]);
});

test('a new source frees the old picture, even if it fails', async () => {
  const { show } = await inKitty();
  await show(<Image source={QUARTERS} />);
  expect((await show(<Image source={sketch('k')} />)).actions).toBe('Td');
  expect((await show(<Image source="nowhere.png" />)).actions).toBe('d');
});

test.runIf(React.Activity)(
  'a picture that Activity hides is freed, and sent again when it shows',
  async () => {
    const { show } = await inKitty();
    const image = <Image source={QUARTERS} width={4} />;
    const tree = (mode) => <React.Activity mode={mode}>{image}</React.Activity>;
    const actions = [];
    for (const mode of ['visible', 'hidden', 'visible']) actions.push((await show(tree(mode))).actions);
    expect(actions).toEqual(['T', 'd', 'T']);
  },
);

test('a picture in Static is sent at once, however large, and stays', async () => {
  const { show, unmount } = await inKitty();
  const source = blankPng(1000, 600);
  const { actions, bytes } = await show(
    <Static items={[1]}>{(key) => <Image key={key} source={source} width={4} />}</Static>,
  );
  expect(bytes).toContain('\u{10eeee}');
  expect(actions + (await unmount()).actions).toBe('T');
});

test.each([
  ['full screen frees its pictures', true, 'd'],
  ['inline leaves them in its last frame', false, ''],
])('at exit, %s', async (_, alternateScreen, expected) => {
  const { show, unmount } = await inKitty({ alternateScreen });
  await show(<Image source={QUARTERS} />);
  expect((await unmount()).actions).toBe(expected);
});
