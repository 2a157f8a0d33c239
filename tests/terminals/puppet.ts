import { once } from 'node:events';
import { createServer, type Socket } from 'node:net';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { buildFixture } from '../support/fixture.ts';
import { START, type Stage } from '../support/history-walk.ts';
import { PROMPT } from '../support/pty.ts';
import type { RealTerminal } from './real-terminal.ts';
import { Xterm } from './xterm.ts';

export interface PuppetOptions {
  /** How many lines the shell prints first. */
  earlier: number;
  scrollbackDelay: number;
  /** Without the mouse the app asks the terminal nothing, so it does not know its row. */
  hasMouse: boolean;
}

/** Clears a real terminal and its scrollback, and starts puppet.fixture.tsx in it. */
export async function startPuppet(terminal: RealTerminal, options: PuppetOptions): Promise<Stage> {
  const fixture = await buildFixture(new URL('./puppet.fixture.tsx', import.meta.url));
  const path = join(terminal.folder, 'puppet');
  const server = createServer().listen(path);
  await terminal.resize(START.columns, START.rows);
  const { earlier, scrollbackDelay, hasMouse } = options;
  terminal.runScript(
    String.raw`printf '\033[H\033[2J\033[3J'; seq -f 'old %g' 0 ${earlier - 1}
    "$NODE" '${fixture}' '${path}' ${scrollbackDelay} ${hasMouse}`,
  );
  const [socket] = (await once(server, 'connection')) as [Socket];
  server.close();
  const answers = createInterface(socket)[Symbol.asyncIterator]();
  // Whatever runs in it, xterm can show stale cells at the right edge of rows that a taller window pulls back.
  const tidy = (line: string): string => (terminal instanceof Xterm ? line.replace(/ {2,}-+$/, '') : line);
  let size = `${START.columns}x${START.rows}`;
  return {
    async act(command) {
      socket.write(`${JSON.stringify(command)}\n`);
      await answers.next();
      if ('exit' in command) await terminal.waitFor(/shell\$$/);
    },
    async resize(columns, rows) {
      if (size === `${columns}x${rows}`) return;
      size = `${columns}x${rows}`;
      await terminal.resize(columns, rows);
      while ((await answers.next()).value !== size);
    },
    until: (check) =>
      terminal.until(async () => {
        const history = (await terminal.history()).filter((line) => line !== PROMPT);
        check(history.map(tidy), (await terminal.lines()).map(tidy));
      }),
  };
}
