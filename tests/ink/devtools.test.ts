import { execFile } from 'node:child_process';
import { type EventEmitter, once } from 'node:events';
import { createRequire } from 'node:module';
import type { AddressInfo } from 'node:net';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { userEnvironment } from '../support/environment.ts';
import { buildFixture } from '../support/fixture.ts';
import { asInstalled, Project, pack } from '../support/project.ts';
import { until } from './scenario.ts';

interface Server extends EventEmitter {
  address(): AddressInfo;
  close(): void;
}

const backend = createRequire(import.meta.url).resolve('react-devtools-core');
const program = await buildFixture(new URL('./process.fixture.tsx', import.meta.url));

/** A stand-in for the DevTools window, and a run of an app that is told its port. */
async function debugApp(options: object = {}) {
  const server: Server = new (createRequire(backend)('ws').Server)({
    host: 'localhost',
    port: 0,
    ...options,
  });
  onTestFinished(() => server.close());
  await once(server, 'listening');
  const env = userEnvironment({ DEV: 'true', REACT_DEVTOOLS_PORT: String(server.address().port) });
  return {
    server,
    env,
    start: () => promisify(execFile)(process.execPath, [program, 'inkpaw', 'idle'], { env }),
  };
}

test('with DEV=true React DevTools is sent the component tree', async () => {
  const { server, start } = await debugApp();
  const ended = start();
  const [socket] = await once(server, 'connection');
  let received = '';
  socket.on('message', (message: unknown) => {
    received += String(message);
  });
  socket.send(JSON.stringify({ event: 'getProfilingStatus' }));
  // Names travel as code points.
  await until(() => expect(received).toContain([...'Text'].map((letter) => letter.codePointAt(0)).join()));
  socket.close();
  expect((await ended).stdout).toBe('first\n');
});

test('when DevTools refuses the connection, the app says so and ends as usual', async () => {
  const { stdout, stderr } = await (await debugApp({ verifyClient: () => false })).start();
  expect([stdout, stderr]).toEqual(['first\n', expect.stringContaining('npx react-devtools')]);
});

test('without the optional package, the app says so and runs', async () => {
  const { env } = await debugApp();
  const project = await Project.create({ inkpaw: await pack(), ...asInstalled('react') });
  onTestFinished(() => project.remove());
  project.write('app.js', `console.warn = console.log; (await import('inkpaw')).render(null);`);
  expect(await project.run('node', ['app.js'], env)).toContain(
    'DEV=true needs the react-devtools-core package',
  );
});
