import { constants } from 'node:os';
import { describe, expect, test } from 'vitest';
import { builtApp } from '../safety/shell.ts';
import { buildFixture } from '../support/fixture.ts';
import { numbered } from '../support/terminal-rig.ts';
import { GnuScreen } from './gnu-screen.ts';
import { OpenSsh } from './openssh.ts';
import { type RealTerminal, WINDOW } from './real-terminal.ts';
import { Tmux } from './tmux.ts';
import { Xterm } from './xterm.ts';
import { Zellij } from './zellij.ts';

/** An inline app under some earlier lines, and what the terminal should hold above its frame. */
class Session {
  readonly terminal: RealTerminal;
  readonly above: string[];
  #clicks = 0;

  constructor(terminal: RealTerminal, earlier: number) {
    this.terminal = terminal;
    this.above = numbered('old', earlier);
  }

  static async start(terminal: RealTerminal, earlier: number): Promise<Session> {
    const session = new Session(terminal, earlier);
    terminal.type(`seq -f 'old %g' 0 ${earlier - 1}; "$NODE" "${await builtApp()}"\r`);
    await session.expectExact();
    return session;
  }

  /** From the first of the earlier lines on, nothing is missing or there twice, and a click lands. */
  async expectExact(columns = WINDOW.columns, rows = WINDOW.rows): Promise<void> {
    const { terminal } = this;
    const edge = '─'.repeat(columns - 2);
    const label = `clicks ${this.#clicks}`.padEnd(columns - 2);
    const frame = [`in ${columns}x${rows}`, `┌${edge}┐`, `│${label}│`, `└${edge}┘`];
    await terminal.until(async () => {
      const history = (await terminal.history()).join('\n').replace(/pid \d+ /g, '');
      expect(history.slice(history.indexOf('\nold 0\n')).trim()).toBe([...this.above, ...frame].join('\n'));
      expect(terminal.title()).toContain('the app');
    });
    await this.click();
  }

  async click(): Promise<void> {
    await this.terminal.click('clicks');
    await this.terminal.waitFor(`clicks ${++this.#clicks}`);
  }
}

describe.each([
  ['tmux', Tmux],
  ['xterm', Xterm],
  ['zellij', Zellij],
  ['OpenSSH', OpenSsh],
])('in %s', (_name, Terminal) => {
  const start = async (earlier: number): Promise<Session> => Session.start(await Terminal.open(), earlier);

  test('static, console and direct output and a tall frame keep history exact', async () => {
    const session = await start(40);
    const additions = { s: ['done 0'], l: ['logged'], w: ['written'], g: numbered('row', WINDOW.rows) };
    for (const [key, lines] of Object.entries(additions)) {
      session.terminal.type(key);
      session.above.push(...lines);
      await session.expectExact();
    }
    session.terminal.type('q');
    await session.terminal.expectCleanShell(0);
  });

  test.each([12, 40])('resizing under %i earlier lines leaves no ghost', async (earlier) => {
    const session = await start(earlier);
    for (const [columns, rows] of [
      [60, 30],
      [25, 30],
      [100, 30],
      // A shorter zellij keeps the blank rows under the frame, and would push the frame's top out.
      [100, Terminal === Zellij ? 24 : 12],
      [70, 34],
    ] as const) {
      await session.terminal.resize(columns, rows);
      await session.expectExact(columns, rows);
    }
  });

  test('narrowing at the top of the window loses no line, and only tmux leaves a ghost', async () => {
    const session = await start(2);
    const { terminal } = session;
    for (const columns of [40, 20, 90]) {
      await terminal.resize(columns, WINDOW.rows);
      if (terminal instanceof Tmux) await terminal.waitFor(`in ${columns}x30\n┌${'─'.repeat(columns - 2)}┐`);
      else await session.expectExact(columns);
      expect((await terminal.history()).filter((line) => line.startsWith('old '))).toEqual(session.above);
    }
  });

  test.each(['C', 'A'])('the lines of a child that shares the window survive a resize (%s)', async (key) => {
    const { terminal } = await start(2);
    terminal.type(key);
    await terminal.waitFor(/shell\$$/);
    await terminal.resize(60, WINDOW.rows);
    expect((await terminal.history()).filter((line) => line.includes('child'))).toEqual(numbered('child', 5));
  });

  test('after a line from pino, a click runs no other handler', async () => {
    const terminal = await Terminal.open();
    const fixture = await buildFixture(new URL('../safety/unseen-writers.fixture.tsx', import.meta.url));
    terminal.type(`seq 40; "$NODE" "${fixture}"\r`);
    await terminal.click('Keep files');
    await terminal.waitFor('ran: keep.');
    terminal.type('p');
    await terminal.waitFor('from pino');
    await terminal.click('Keep files');
    await terminal.waitFor(/from pino"}\nDelete files\nKeep files\nDelete all files\nran: keep\.$/);
  });

  test('Ctrl+Z hands the shell back, and after fg clicks land', async () => {
    const { terminal } = await start(2);
    terminal.type('\x1a');
    await terminal.expectCleanShell(128 + constants.signals.SIGTSTP);
    terminal.type('fg\r');
    await terminal.click('clicks 1');
    await terminal.waitFor('clicks 2');
  });
});

test('zellij, started from VS Code, is not taken for it', async () => {
  const session = await Session.start(await Zellij.open({ TERM_PROGRAM: 'vscode' }), 40);
  for (const columns of [70, 50, 30, 80]) {
    await session.terminal.resize(columns, WINDOW.rows);
    await session.expectExact(columns);
  }
});

const expectEarlierLines = (terminal: RealTerminal, count: number): Promise<void> =>
  terminal.until(async () =>
    expect((await terminal.history()).filter((line) => line.startsWith('old '))).toEqual(
      numbered('old', count),
    ),
  );

test('GNU Screen loses no line to one narrowing after another', async () => {
  const terminal = await GnuScreen.open();
  // Whatever runs in it, Screen hides one of its oldest lines for each row that rewrapping adds.
  terminal.type(`seq 50; seq -f 'old %g' 0 39; "$NODE" "${await builtApp()}"\r`);
  for (const columns of [WINDOW.columns, 75, 60, 45, 70, 30]) {
    await terminal.resize(columns, WINDOW.rows);
    await terminal.waitFor(new RegExp(`old 39\n+pid \\d+ in ${columns}x30\n`));
  }
  await expectEarlierLines(terminal, 40);
});

test('an app that reads only keys believes the terminal, and not the variables that it inherited', async () => {
  const terminal = await Xterm.open();
  terminal.runScript(`seq -f 'old %g' 0 39
    env -u XTERM_VERSION TERM_PROGRAM=vscode INKPAW_MOUSE=0 "$NODE" "${await builtApp()}"`);
  for (const columns of [WINDOW.columns, 60, 30]) {
    await terminal.resize(columns, WINDOW.rows);
    await terminal.waitFor(`in ${columns}x30`);
  }
  await expectEarlierLines(terminal, 40);
});

test.each([{ VTE_VERSION: '7006' }, { TERM_PROGRAM: 'vscode' }, { KONSOLE_VERSION: '221203' }])(
  'a nameless terminal that cuts rows loses no line to an app that reads nothing, and inherits %o',
  async (inherited) => {
    const terminal = await Xterm.open(inherited);
    const fixture = await buildFixture(new URL('./no-input.fixture.tsx', import.meta.url));
    terminal.runScript(`seq -f 'old %g' 0 39; env -u XTERM_VERSION "$NODE" "${fixture}"`);
    for (const columns of [WINDOW.columns, 60, 30]) {
      await terminal.resize(columns, WINDOW.rows);
      await terminal.waitFor(`in ${columns}x30`);
    }
    await expectEarlierLines(terminal, 40);
  },
);

test.each([
  ['zellij', () => Zellij.open()],
  ['tmux', Tmux.open],
  ['GNU Screen', GnuScreen.open],
])('%s loses no line to an app that can neither recognise nor ask it', async (_name, open) => {
  const terminal = await open();
  const fixture = await buildFixture(new URL('./no-input.fixture.tsx', import.meta.url));
  terminal.runScript(`seq 50; seq -f 'old %g' 0 39; env -i TERM=xterm-256color "$NODE" "${fixture}"`);
  for (const columns of [WINDOW.columns, 70, 50, 80, 40, 90]) {
    await terminal.resize(columns, WINDOW.rows);
    await terminal.waitFor(new RegExp(`in ${columns}x30\\n.*\\n.*waiting.*\\n.*$`));
  }
  await expectEarlierLines(terminal, 40);
});

async function tmuxWithoutAlternateScreen(): Promise<RealTerminal> {
  const tmux = await Tmux.open();
  tmux.set('alternate-screen', 'off');
  return tmux;
}

test.each([
  ['tmux', tmuxWithoutAlternateScreen],
  ['GNU Screen', GnuScreen.open],
])(
  'in %s with no alternate screen, a full-screen app keeps history and leaves a clean row',
  async (_name, open) => {
    const terminal = await open();
    terminal.type(`seq -f 'old %g' 0 2; "$NODE" "${await builtApp()}" --fullscreen\r`);
    await terminal.click('clicks 0');
    await terminal.waitFor('clicks 1');
    terminal.type('q');
    await terminal.waitFor(/└─+┘\nshell\$$/);
    await expectEarlierLines(terminal, 3);
  },
);
