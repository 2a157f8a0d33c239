import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { userEnvironment } from '../support/environment.ts';
import { buildFixture } from '../support/fixture.ts';
import { folderWith } from '../support/folder.ts';

const fixture = buildFixture(new URL('./keyboard.fixture.tsx', import.meta.url));

/** X key codes, which stand for places on the keyboard whatever its layout. */
const PLACE = { ctrl: 37, altGr: 108, q: 24, s: 39, c: 54, e: 26, equals: 21, keypad1: 87 };

/** Runs the app in a terminal program on an X server of its own, until the test ends. */
async function open(terminal: (folder: string) => string[], flags: string[] = []) {
  const folder = folderWith({
    'tmux.conf':
      'set -s extended-keys on\nset -as terminal-features "xterm*:extkeys"\nset -g destroy-unattached on',
  });
  const env = userEnvironment({
    LC_ALL: 'C.UTF-8',
    HOME: folder,
    DISPLAY: undefined,
    WAYLAND_DISPLAY: undefined,
  });
  const start = (command = '', ...args: string[]) => {
    const child = spawn(command, args, { env, stdio: ['ignore', 'pipe', 'ignore'] });
    onTestFinished(() => void child.kill());
    return child;
  };
  const run = (command: string, ...args: string[]) => execFileSync(command, args, { env, timeout: 30_000 });
  const server = start('Xvfb', '-displayfd', '1', '-nolisten', 'tcp', '-noreset');
  env.DISPLAY = `:${String(await once(server.stdout, 'data')).trim()}`;
  const file = join(folder, 'state');
  start(...terminal(folder), process.execPath, await fixture, file, ...flags);
  const window = String(run('xdotool', 'search', '--sync', '--onlyvisible', '--class', 'kitty|xterm')).trim();
  run('xdotool', 'mousemove', '50', '50', 'windowfocus', '--sync', window);
  return {
    press: (...keys: (string | number)[]) => run('xdotool', 'key', ...keys.map(String)),
    setLayout: (layout: string) => run('setxkbmap', layout),
    expectState: (state: object, beforeEachTry?: () => void) =>
      vi.waitFor(() => {
        beforeEachTry?.();
        expect(JSON.parse(readFileSync(file, 'utf8'))).toMatchObject(state);
      }, 30_000),
  };
}

const kitty = () => [
  'kitty',
  '--config',
  'NONE',
  '-o',
  'update_check_interval=0',
  '-o',
  'background=#1e1e2e',
];
const xterm = () => ['xterm', '-u8', '-bg', '#fdf6e3', '-fg', 'black', '-e'];

test.each([
  [[]],
  [['disambiguateEscapeCodes', 'reportEventTypes']],
  [['disambiguateEscapeCodes', 'reportAllKeysAsEscapeCodes']],
  [['disambiguateEscapeCodes', 'reportEventTypes', 'reportAssociatedText']],
])('kitty with the flags %j types and takes shortcuts in three layouts', async (flags: string[]) => {
  const { press, setLayout, expectState } = await open(kitty, flags);
  await expectState({ scheme: 'dark', background: '#1e1e2e', hyperlinks: true });
  // A layout's first key goes alone: a busy kitty can give it the modifiers of the key after it.
  const switchTo = async (layout: string, place: number, typed: string): Promise<void> => {
    setLayout(layout);
    press(place);
    await expectState({ typed });
  };
  await switchTo('us', PLACE.q, 'q');
  press('shift+a', 'shift+slash', 'space', 'Num_Lock', PLACE.keypad1, 'F5', 'alt+shift+slash', 'ctrl+Return');
  const fired = ['f5', 'alt+?', 'ctrl+enter'];
  await expectState({ typed: 'qA? 1', fired, hasRelease: flags.includes('reportEventTypes') });
  await switchTo('de', PLACE.s, 'qA? 1s');
  press(`${PLACE.altGr}+${PLACE.q}`, PLACE.equals, PLACE.e);
  await expectState({ typed: 'qA? 1s@é' });
  await switchTo('ru', PLACE.s, 'qA? 1s@éы');
  press(`${PLACE.ctrl}+${PLACE.s}`);
  await expectState({ fired: [...fired, 'ctrl+s'] });
  press(`${PLACE.ctrl}+${PLACE.c}`);
  await expectState({ hasExited: true });
});

test.each([
  ['xterm', xterm, { scheme: 'light', foreground: '#000000', background: '#fdf6e3' }],
  [
    'tmux with extended-keys',
    (folder: string) => [
      ...xterm(),
      'tmux',
      '-u',
      '-S',
      join(folder, 'socket'),
      '-f',
      join(folder, 'tmux.conf'),
      'new',
    ],
    { hyperlinks: false },
  ],
])('%s tells Shift+Enter from Enter, by modifyOtherKeys', async (_, terminal, known) => {
  const { press, expectState } = await open(terminal);
  await expectState({ ...known, images: false });
  // The mode is set only once the terminal has passed over the question about kitty's.
  await expectState({ fired: expect.arrayContaining(['ctrl+enter']) }, () => press('ctrl+Return'));
  press('a', 'shift+a', 'shift+slash', 'shift+space', 'ctrl+s', 'shift+Return');
  await expectState({ typed: 'aA? ', fired: expect.arrayContaining(['ctrl+s', 'shift+enter']) });
  press('ctrl+c');
  await expectState({ hasExited: true });
});
