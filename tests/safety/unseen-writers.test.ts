import { describe, expect, test } from 'vitest';
import { buildFixture } from '../support/fixture.ts';
import { spawnShell } from '../support/pty.ts';
import { numbered } from '../support/terminal-rig.ts';

const LOG = '{"level":30,"msg":"from pino"}';
const frame = (ran: string): string => `Delete files\nKeep files\nDelete all files\nran:${ran}.`;

async function start(earlier: number) {
  const APP = await buildFixture(new URL('./unseen-writers.fixture.tsx', import.meta.url));
  const shell = await spawnShell({ rows: 16, env: { NODE: process.execPath, APP } });
  shell.send(`seq -f 'old %g' 0 ${earlier - 1}; "$NODE" "$APP"\r`);
  await shell.waitFor(frame(''));
  await shell.waitForMouse();
  const keep = (): void => shell.click({ x: 0, y: shell.lines().lastIndexOf('Keep files') });
  const waitForEnd = (end: string) =>
    shell.waitFor(() => expect(shell.history().slice(-end.length)).toBe(end));
  keep();
  await waitForEnd(frame(' keep'));
  return { shell, keep, waitForEnd };
}

describe.each([
  ['with room below', 1],
  ['at the bottom of the window', 30],
])('%s', (_place, earlier) => {
  test.each([
    ['pino', 'p', LOG],
    ['a child that is still running', 'b', numbered('child', 3).join('\n')],
  ])('after %s, a click runs no other handler, and the frame is drawn again', async (_name, key, output) => {
    const { shell, keep, waitForEnd } = await start(earlier);
    shell.send(key);
    await shell.waitFor(output);
    keep();
    await waitForEnd(`\n${output}\n${frame(' keep')}`);
    keep();
    await waitForEnd(`\n${output}\n${frame(' keep keep')}`);
    expect(shell.history().match(/^old \d+$/gm)).toEqual(numbered('old', earlier));
  });

  test('a frame that follows a line from pino goes under it, and takes clicks', async () => {
    const { shell, keep, waitForEnd } = await start(earlier);
    shell.send('P');
    await waitForEnd(`\n${frame(' keep key')}`);
    keep();
    await waitForEnd(`\n${frame(' keep key keep')}`);
    expect(shell.history()).toContain('from pino');
  });

  test.runIf(process.platform === 'linux')(
    'while nobody else writes, a frame waits for no report',
    async () => {
      const { shell, waitForEnd } = await start(earlier);
      const { length } = shell.output;
      shell.send('k');
      await waitForEnd(frame(' keep key'));
      expect(shell.output.slice(length)).toMatch(/^\x1b\[\?2026h/);
    },
  );

  test('when a child ends, the frame moves under its lines', async () => {
    const { shell, keep, waitForEnd } = await start(earlier);
    for (const [index, key] of ['c', 'C'].entries()) {
      shell.send(key);
      await waitForEnd(`\n${numbered('child', 3).join('\n')}\n${frame(' keep'.repeat(index + 1))}`);
      await shell.waitFor(() => shell.history().match(/child 2\nDelete/g)?.length === index + 1);
      keep();
      await waitForEnd(frame(' keep'.repeat(index + 2)));
    }
  });
});
