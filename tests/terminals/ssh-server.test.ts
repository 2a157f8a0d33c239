import { execFileSync, spawn } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { REPOSITORY } from '../../scripts/repository.ts';
import { expectCleanShell } from '../safety/shell.ts';
import { userEnvironment } from '../support/environment.ts';
import { type Pty, type PtyOptions, spawnShell } from '../support/pty.ts';

const LISTING = /```tsx\n(.*?)```/s.exec(readFileSync(join(REPOSITORY, 'docs/ssh.md'), 'utf8'))?.[1] ?? '';

/** Runs the listing of docs/ssh.md on a free port of loopback, with new keys, until the test ends. */
async function serve(listing = LISTING) {
  // Inside the repository, so that `inkpaw` and `ssh2` are found.
  mkdirSync(join(REPOSITORY, '.cache'), { recursive: true });
  const cwd = mkdtempSync(join(REPOSITORY, '.cache', 'ssh-'));
  for (const name of ['host_key', 'friend', 'stranger'])
    execFileSync('ssh-keygen', ['-q', '-t', 'ed25519', '-N', '', '-f', name], { cwd });
  copyFileSync(join(cwd, 'friend.pub'), join(cwd, 'authorized_keys'));
  writeFileSync(join(cwd, 'server.tsx'), listing);
  writeFileSync(join(cwd, 'tsconfig.json'), '{ "compilerOptions": { "jsx": "react-jsx" } }');
  const env = userEnvironment({ PORT: '0', TERM: 'dumb' });
  const server = spawn(process.execPath, ['--import', 'tsx', 'server.tsx'], { cwd, env });
  onTestFinished(() => {
    server.kill();
    rmSync(cwd, { recursive: true, force: true });
  });
  let log = '';
  for (const stream of [server.stdout, server.stderr]) stream.on('data', (chunk) => (log += chunk));
  const logged = (pattern: string | RegExp) => vi.waitFor(() => expect(log).toMatch(pattern), 30_000);
  await logged(/port: \d+/);
  const port = /port: (\d+)/.exec(log)?.[1];
  writeFileSync(join(cwd, 'known'), `[127.0.0.1]:${port} ${readFileSync(join(cwd, 'host_key.pub'))}`);
  const settings = ['UserKnownHostsFile=known', 'IdentitiesOnly=yes', 'IdentityAgent=none', 'BatchMode=yes'];
  const SSH = `ssh -F /dev/null -p ${port} ${settings.map((setting) => `-o ${setting}`).join(' ')}`;
  const connect = async (flags: string, options?: PtyOptions): Promise<Pty> => {
    const shell = await spawnShell({ ...options, cwd, env: { SSH } });
    shell.send(`$SSH ${flags} 127.0.0.1\r`);
    return shell;
  };
  return { connect, logged };
}

test('two clients click, resize and leave, each in their own app', async () => {
  const { connect, logged } = await serve();
  const near = await connect('-i friend -l near');
  const far = await connect('-i friend -l far', { columns: 70, lagMs: 160 });
  await near.waitFor('Hello near, your window is 80x24');
  await far.waitFor('Hello far, your window is 70x24');

  await near.waitForMouse();
  near.click('Clicked');
  await near.waitFor('Clicked 1 times');
  near.resize(100, 30);
  await near.waitFor(
    /│Hello near, your window is 100x30\. Ctrl\+C leaves\. +│\n│Clicked 1 times +│\n╰─{98}╯/,
  );
  near.send('\x03');
  await expectCleanShell(near, 0);
  await logged('near left');

  expect(far.text()).toContain('Clicked 0 times');
  expect(far.history()).not.toContain('near');
  far.send('\x03');
  await far.waitFor(() => {
    far.hover({ x: 3, y: 3 });
    return far.modes().mouse === 'none';
  });
  await expectCleanShell(far, 0);
});

test('an unknown key and a session with no terminal are refused', async () => {
  const { connect } = await serve();
  await (await connect('-i stranger')).waitFor('Permission denied');
  await (await connect('-i friend -T')).waitFor('shell request failed');
});

const WITHOUT_INPUT = LISTING.replace(/ onClick=\{.*?\}/, '');

test.each([
  ['takes clicks', 'vanishes', LISTING],
  ['reads no input', 'vanishes', WITHOUT_INPUT],
  ['reads no input', 'presses Ctrl+C', WITHOUT_INPUT],
])('an app that %s ends when its client %s', async (_, how, listing) => {
  const { connect, logged } = await serve(listing);
  const shell = await connect('-i friend -l brief');
  await shell.waitFor('Clicked 0 times');
  if (how === 'vanishes') shell.hangUp();
  else shell.send('\x03');
  await logged('brief left');
});
