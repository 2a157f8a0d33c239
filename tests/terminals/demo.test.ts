import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { REPOSITORY } from '../../scripts/repository.ts';
import { Tmux } from './tmux.ts';
import { Xterm } from './xterm.ts';

const DEMO = join(REPOSITORY, 'apps/demo/start.js');
const SCREENSHOTS = join(REPOSITORY, '.cache/screenshots');

describe.each([
  ['tmux', Tmux],
  ['xterm', Xterm],
])('the demo in %s', (_name, Terminal) => {
  test.each([
    ['inline', '--inline'],
    ['full-screen', ''],
  ])('%s takes hover, click, wheel and drag, and leaves a clean shell', async (mode, flag) => {
    const terminal = await Terminal.open();
    const title = terminal.title();
    terminal.type(`seq -f 'earlier %g' 3; "$NODE" "${DEMO}" ${flag}\r`);

    const more = await terminal.find('More');
    await terminal.until(() => expect(terminal.title()).toBe('inkpaw: Buttons'));
    terminal.moveTo(more);
    await terminal.waitFor(/mouseenter +More/);
    await terminal.click('More');
    await terminal.waitFor('The count is 1.');
    terminal.wheelUp();
    await terminal.click('More');
    await terminal.waitFor('The count is 3.');

    await terminal.click('Board');
    const card = await terminal.find('Shuffle by album');
    const done = await terminal.find('Light theme');
    terminal.moveTo(card);
    terminal.press();
    terminal.moveTo({ x: card.x + 5, y: card.y });
    terminal.moveTo(done);
    terminal.release();
    await terminal.waitFor(/Moved.*Shuffle by album.*Done/);
    expect((await terminal.find('Shuffle by album')).x).toBe(done.x);
    if (terminal instanceof Xterm) terminal.screenshot(join(SCREENSHOTS, `xterm-${mode}.png`));

    terminal.type('q');
    await terminal.expectCleanShell(0);
    const earlier = (await terminal.history()).filter((line) => line.startsWith('earlier'));
    expect([earlier, terminal.title()]).toEqual([['earlier 1', 'earlier 2', 'earlier 3'], title]);
  });
});
