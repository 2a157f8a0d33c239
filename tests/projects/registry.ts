import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { afterAll, beforeAll, vi } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { pack } from '../support/project.ts';

// A scope can have a registry of its own, so every other package comes from the usual one.
const NAME = '@local/inkpaw';

/** Stands for the guide's `npm:inkpaw@^8`. npm treats an alias and a tarball differently. */
export const ALIAS = `npm:${NAME}@^8`;

/** Serves the packed package on loopback, for the tests of this file. */
export function publishLocally(): void {
  const server = createServer();
  beforeAll(async () => {
    const tarball = readFileSync(await pack());
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    const { version } = manifest;
    const release = { ...manifest, name: NAME, dist: { tarball: `${origin}/inkpaw.tgz` } };
    const listing = { name: NAME, 'dist-tags': { latest: version }, versions: { [version]: release } };
    server.on('request', ({ url }, response) => {
      // A later run may get this port, with another build.
      response.setHeader('cache-control', 'no-store');
      response.end(url?.endsWith('.tgz') ? tarball : JSON.stringify(listing));
    });
    vi.stubEnv('npm_config_@local:registry', origin);
  });
  afterAll(() => void server.close());
}
