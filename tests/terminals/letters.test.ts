import { describe, expect, test } from 'vitest';
import { buildFixture } from '../support/fixture.ts';
import { PROMPT, spawnPty } from '../support/pty.ts';
import { SCRIPT_SAMPLES } from '../support/script-samples.ts';
import { PtyTerminal } from './pty-terminal.ts';
import { SHELL, WINDOW } from './real-terminal.ts';
import { Tmux } from './tmux.ts';
import { Xterm } from './xterm.ts';

class XtermJs extends PtyTerminal {
  static async open(unicode: string): Promise<XtermJs> {
    const terminal = new XtermJs();
    terminal.client = spawnPty('bash', SHELL.slice(1), { ...WINDOW, env: terminal.env });
    terminal.client.xterm.unicode.activeVersion = unicode;
    await terminal.waitFor(PROMPT);
    return terminal;
  }
}

const samples = Object.values(SCRIPT_SAMPLES);
const STEPS = [
  samples.map((sample) => `${sample} 1`),
  samples.map((sample) => `${sample} 2`),
  samples.map((sample) => `> ${sample}`).reverse(),
];

/** xterm composes accents as it stores them, and prints U+FFFF for the second half of a wide character. */
const normal = (text: string): string => text.replaceAll('\uffff', '').normalize();

describe.each([
  ['tmux', () => Tmux.open()],
  ['xterm', () => Xterm.open()],
  ['xterm.js', () => XtermJs.open('6')],
  ['xterm.js with graphemes', () => XtermJs.open('15-graphemes')],
])('in %s', (_name, open) => {
  test.each([
    ['cannot ask', ''],
    ['measures', '--reads'],
  ])('an app that %s loses no letter of any script, drawn, updated or wrapped', async (_how, flag) => {
    const terminal = await open();
    const fixture = await buildFixture(new URL('./letters.fixture.tsx', import.meta.url));
    terminal.type(`"$NODE" "${fixture}" ${flag}\r`);
    await terminal.waitFor(/pid \d+\./);
    const pid = Number(/pid (\d+)/.exec(await terminal.text())?.[1]);
    const rows = async (): Promise<string[]> =>
      (await terminal.lines()).filter((line) => line.startsWith('│')).map(normal);
    for (const [step, lines] of STEPS.entries()) {
      await terminal.waitFor(`step ${step}`);
      const shown = (await rows()).map((row) => row.replace(/ +│$/, '│'));
      expect(shown).toEqual(lines.map((line) => normal(`│${line}│`)));
      process.kill(pid, 'SIGUSR2');
    }
    await terminal.waitFor(`step ${STEPS.length}`);
    expect((await rows()).join('').replace(/[│ ]/g, '')).toBe(
      normal(samples.join('').repeat(2)).replaceAll(' ', ''),
    );
    process.kill(pid);
  });
});
