import { describe, expect, test } from 'vitest';
import { folderWith } from '../../../../tests/support/folder.ts';
import { abilitiesOf } from './abilities.ts';
import { readColor, schemeFromEnvironment, schemeOf } from './colors.ts';
import { identityFromEnvironment } from './identity.ts';
import { encodeNotification } from './notifications.ts';

const abilities = (env: NodeJS.ProcessEnv): string =>
  Object.entries(abilitiesOf(identityFromEnvironment(env)))
    .flatMap(([name, value]) => (value ? [value === true ? name : value] : []))
    .join(' ');

const iterm = (version: string) => ({ TERM_PROGRAM: 'iTerm.app', TERM_PROGRAM_VERSION: version });

test.each([
  [{ TERM: 'xterm-256color' }, ''],
  [{ TERM: 'xterm-kitty' }, 'hyperlinks images kitty'],
  [{ TERM: 'xterm-kitty', TMUX: '/tmp/started-from-tmux' }, 'hyperlinks images kitty'],
  [{ TERM: 'xterm-ghostty' }, 'hyperlinks images progress rxvt'],
  [
    { TERM: 'xterm-ghostty', TERM_PROGRAM: 'ghostty', TERM_PROGRAM_VERSION: '1.1.3' },
    'hyperlinks images rxvt',
  ],
  [iterm('3.5.14'), 'hyperlinks iterm2'],
  [iterm('3.6.6'), 'hyperlinks progress iterm2'],
  [{ TERM_PROGRAM: 'WezTerm', TERM_PROGRAM_VERSION: '20240203-110809-5046fc22' }, 'hyperlinks rxvt'],
  [{ WT_SESSION: 'id' }, 'hyperlinks progress'],
  [{ VTE_VERSION: '7006' }, 'hyperlinks'],
  [{ KONSOLE_VERSION: '260400' }, 'progress'],
  [{ TERM_PROGRAM: 'Apple_Terminal' }, ''],
  [{ TERM_PROGRAM: 'constructor' }, ''],
  [{ TERM: 'tmux-256color', ...iterm('3.6.6') }, ''],
  [{ TERM: 'xterm-256color', TMUX: '/tmp/socket', WT_SESSION: 'id' }, ''],
  [{ TERM: 'xterm-kitty', ZELLIJ: '0' }, ''],
])('%j has: %s', (env, expected) => {
  expect(abilities(env)).toBe(expected);
});

test('a kitty that is too old for pictures is known by its installed source', () => {
  const folder = folderWith({ 'kitty/constants.py': 'version: Version = Version(0, 26, 5)\n' });
  expect(abilities({ TERM: 'xterm-kitty', KITTY_INSTALLATION_DIR: folder })).toBe('hyperlinks kitty');
});

test.each([
  ['rgb:1e1e/1e1e/2e2e\x07', '#1e1e2e'],
  ['rgb:FF/80/00\x1b\\', '#ff8000'],
  ['rgb:f/8/0\x07', '#ff8800'],
  ['rgba:ffff/ffff/dddd/cccc\x07', '#ffffdd'],
  ['rgb:ffff/ffff/fffff\x07', undefined],
  ['?\x07', undefined],
])('the background %j is %s', (text, color) => {
  expect(readColor({ kind: 'reply', to: 'other', sequence: `\x1b]11;${text}` }, 'background')).toBe(color);
});

test('a scheme follows how bright the background looks', () => {
  const backgrounds = ['#002b36', '#0000ff', '#3f3f3f', '#fdf6e3', '#00ff00', '#aaaaaa'];
  expect(backgrounds.map(schemeOf)).toEqual(['dark', 'dark', 'dark', 'light', 'light', 'light']);
});

test.each([
  ['15;0', 'dark'],
  ['0;15', 'light'],
  ['0;default;7', 'light'],
  ['7;8', 'dark'],
  ['15;default', undefined],
  ['', undefined],
])('COLORFGBG=%s is %s', (COLORFGBG, scheme) => {
  expect(schemeFromEnvironment({ COLORFGBG })).toBe(scheme);
});

describe('text in a notification', () => {
  test.each(['kitty', 'rxvt', 'iterm2'] as const)('cannot end its sequence (%s)', (protocol) => {
    const text = 'a\x07\x1b\\\x9c\x1b[2J\x18\nb';
    const controls = (bytes: string) => bytes.match(/[\0-\x1f\x7f-\x9f]/g);
    expect(controls(encodeNotification(protocol, text, text))).toEqual(
      controls(encodeNotification(protocol, 'a', 'b')),
    );
  });

  test('cannot become progress, or move from the title into the message', () => {
    expect(encodeNotification('iterm2', '4;1;50')).toBe('\x1b]9; 4;1;50\x07');
    expect(encodeNotification('rxvt', 'c;d', 'a;b')).toBe('\x1b]777;notify;a\u037eb;c;d\x07');
  });

  test("stays within kitty's limit", () => {
    expect(Buffer.byteLength(encodeNotification('kitty', '😀'.repeat(9999)))).toBeLessThan(2048);
  });
});
