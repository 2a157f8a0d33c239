import { expect, test } from 'vitest';
import { openRig } from '../../../tests/support/emulated-rig.ts';
import { Emulator } from '../../../tests/support/emulator.ts';
import { habitsFromEnvironment, habitsFromReplies, UNKNOWN_HABITS } from './resize-habits.ts';

const attributes = (numbers: string): string => `\x1b[>${numbers}c`;
const named = (name: string): string => `\x1bP>|${name}\x1b\\`;
const TERM = 'xterm-256color';

// As each terminal sets them, and as it replies.
test.each([
  ['xterm', { TERM: 'xterm', XTERM_VERSION: 'XTerm(379)' }, [named('XTerm(379)')], { rewraps: false }],
  ['PuTTY', { TERM: 'putty' }, [attributes('0;136;0')], { rewraps: false }],
  ['rxvt', { TERM: 'rxvt-unicode-256color' }, [attributes('85;95;0')], { rewraps: false }],
  [
    'tmux',
    { TERM: 'tmux-256color', TMUX: '/s,1,0', XTERM_VERSION: 'XTerm(379)' },
    [attributes('84;0;0')],
    { pinsLastRow: true },
  ],
  [
    'GNU Screen',
    { TERM: 'screen', STY: '1.pts-0' },
    [attributes('83;40900;0')],
    { rewrapsErasedCells: true },
  ],
  [
    'zellij',
    { TERM, ZELLIJ: '0' },
    [named('Zellij(4301)'), attributes('0;4301;1')],
    { unwrapsBy: 'deleting' },
  ],
  ['kitty', { TERM: 'xterm-kitty' }, [attributes('1;4000;26')], { rewraps: true, refills: 'never' }],
  ['VTE', { TERM, VTE_VERSION: '7006' }, [attributes('65;7006;1')], { rewraps: true }],
  ['Konsole', { TERM, KONSOLE_VERSION: '221203' }, [named('Konsole 22.12.3')], { rewraps: true }],
  ['foot', { TERM: 'foot' }, [named('foot(1.13.1)')], { rewraps: true, isHarmedByInserting: true }],
  ['VS Code', { TERM, TERM_PROGRAM: 'vscode' }, [attributes('0;276;0')], { pinsCursor: true }],
])('%s is known by its variables and by its reply', (_name, env, replies, habits) => {
  expect(habitsFromEnvironment(env)).toMatchObject(habits);
  expect(habitsFromReplies(replies)).toBe(habitsFromEnvironment(env));
});

test.each([
  ['nothing', {}],
  ['a common TERM', { TERM }],
  ['a program that is not known', { TERM, TERM_PROGRAM: 'new', VTE_VERSION: '7006' }],
  ['xterm and VTE, one started from the other', { TERM, VTE_VERSION: '7006', XTERM_VERSION: 'XTerm(379)' }],
  ['PuTTY started from VS Code', { TERM: 'xterm', TERM_PROGRAM: 'vscode' }],
  ['st started from zellij', { TERM: 'st-256color', ZELLIJ: '0' }],
  ['an editor’s terminal in VS Code', { TERM, TERM_PROGRAM: 'vscode', NVIM: '/socket' }],
  ['what SSH has passed on', { TERM: 'xterm-kitty', TERM_PROGRAM: 'vscode', SSH_TTY: '/dev/pts/1' }],
  ['the TERM of a multiplexer somewhere else', { TERM: 'tmux-256color' }],
  ['a Konsole from before it rewrapped', { TERM, KONSOLE_VERSION: '201203' }],
])('%s is no identity', (_name, env) => {
  expect(habitsFromEnvironment(env)).toBe(UNKNOWN_HABITS);
});

test.each([
  { TERM, ZELLIJ: '0', TERM_PROGRAM: 'vscode' },
  { TERM: 'tmux-256color', ZELLIJ: '0', TMUX: '/s,1,0' },
])('of %j, only what is true of both terminals counts', (env) => {
  expect(habitsFromEnvironment(env)).toMatchObject({
    rewraps: true,
    backspaceUnwraps: false,
    pinsCursor: false,
  });
});

test.each([
  [[attributes('1;10;0')]],
  [[attributes('24;279;0')]],
  [[named('New 1.0'), attributes('0;276;0')]],
])('%j names no terminal that is known', (replies) => {
  expect(habitsFromReplies(replies)).toBe(UNKNOWN_HABITS);
});

test('a remote terminal that says it is xterm loses no history when it narrows', async () => {
  const screen = new Emulator({ columns: 20, rows: 8, replies: false });
  // xterm.js cuts its rows as xterm does when it is told that the pty rewraps them.
  screen.xterm.options.windowsPty = { backend: 'winpty', buildNumber: 1 };
  screen.write('one\ntwo\n');
  const rig = openRig(screen);
  rig.terminal.setTracking('buttons');
  rig.show(['a'.repeat(20), 'b'.repeat(20)]);
  expect(screen.output).toContain('\x1b[>c');
  screen.send('\x1b[>41;379;0c\x1b[5;1R');
  await screen.waitFor(() => rig.terminal.originRow === 2);
  screen.resize(10, 8);
  const visible = screen.lines().map((line) => line.slice(0, 10));
  expect(visible.filter(Boolean)).toEqual(['one', 'two', 'a'.repeat(10), 'b'.repeat(10)]);
});
