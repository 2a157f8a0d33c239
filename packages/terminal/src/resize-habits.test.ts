import { expect, test } from 'vitest';
import { openRig } from '../../../tests/support/emulated-rig.ts';
import { Emulator } from '../../../tests/support/emulator.ts';
import { COMMON_HABITS, habitsFromEnvironment, habitsFromReply } from './resize-habits.ts';

// As each terminal sets them, and as it replies.
test.each([
  ['xterm', { TERM: 'xterm', XTERM_VERSION: 'XTerm(379)' }, '41;379;0', { rewraps: false }],
  ['PuTTY', { TERM: 'xterm', SSH_TTY: '/dev/pts/1' }, '0;136;0', { rewraps: false }],
  ['rxvt', { TERM: 'rxvt-unicode-256color' }, '85;95;0', { rewraps: false, dropsRowsBelowCursor: false }],
  ['tmux', { TERM: 'tmux-256color', XTERM_VERSION: 'XTerm(379)' }, '84;0;0', { joinsBlankRows: true }],
  ['GNU Screen', { TERM: 'screen' }, '83;40900;0', { rewrapsErasedCells: true, joinsBlankRows: false }],
  ['kitty', { TERM: 'xterm-kitty' }, '1;4000;26', { refills: 'never' }],
  ['VS Code', { TERM: 'xterm-256color', TERM_PROGRAM: 'vscode' }, '0;276;0', { pinsCursor: true }],
])('%s is known by its environment and by its reply', (_name, env, identity, habits) => {
  expect(habitsFromEnvironment(env)).toMatchObject(habits);
  expect(habitsFromReply(`\x1b[>${identity}c`)).toBe(habitsFromEnvironment(env));
});

test.each(['st-256color', 'linux', 'putty'])('%s cuts its rows', (TERM) => {
  expect(habitsFromEnvironment({ TERM }).rewraps).toBe(false);
});

test.each([
  { TERM: 'xterm' },
  { TERM: 'xterm-256color', SSH_TTY: '/dev/pts/1' },
  { TERM: 'xterm-256color', VTE_VERSION: '7006', XTERM_VERSION: 'XTerm(379)' },
  {},
])('%j is taken for a common terminal', (env) => {
  expect(habitsFromEnvironment(env)).toBe(COMMON_HABITS);
});

test.each(['\x1b[>65;7006;1c', '\x1b[>41;2500;0c', '\x1b[?84;0c'])('%j changes no guess', (reply) => {
  expect(habitsFromReply(reply)).toBeUndefined();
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
