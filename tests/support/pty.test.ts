import { expect, test } from 'vitest';
import { buildFixture, spawnFixture } from './fixture.ts';
import { spawnShell } from './pty.ts';

const echo = new URL('./echo.fixture.tsx', import.meta.url);

test('a program gets clicks and resizes over a slow link, and its exit status is kept', async () => {
  const app = await spawnFixture(echo, { lagMs: 20 });
  await app.waitFor('CI=undefined ready');
  app.click('ready');
  await app.waitFor('[<0;14;1m');
  app.resize(60, 10);
  await app.waitFor('60 columns');
  app.send('q');
  expect(await app.waitForExit()).toEqual({ code: 3, signal: 0 });
});

test('a shell shows the modes that a program left on', async () => {
  const shell = await spawnShell();
  shell.send(`node ${await buildFixture(echo)}\r`);
  await shell.waitForMouse();
  shell.send('q');
  await shell.waitForPrompt();
  expect(shell.modes()).toMatchObject({ mouse: 'vt200', bracketedPaste: false });
});

test('closing the window ends the program', async () => {
  const app = await spawnFixture(echo);
  await app.waitFor('ready');
  app.hangUp();
  expect(await app.waitForExit()).not.toEqual({ code: 0, signal: 0 });
});
