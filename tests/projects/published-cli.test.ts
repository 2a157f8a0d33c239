import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { REPOSITORY } from '../../scripts/repository.ts';
import { Project } from '../support/project.ts';
import { DEFAULT_MODES, type Pty } from '../support/pty.ts';
import { ALIAS, publishLocally } from './registry.ts';
import { compile, projectWith } from './switch.ts';

publishLocally();

/** `ink-text-input` 6 asks for `ink >=5`, and 5 for `ink ^4`. */
const WIDE = '6.0.0';
const NARROW = '5.0.1';
const GUIDES_BUILD =
  'cli.js --bundle --platform=node --format=esm --external:ink --external:react --outdir=dist';

/** Packs a CLI as its author would, installs it elsewhere as its user would, and starts it there. */
async function publishAndStart(addOn: string, { hasOverride = false, isBundled = false } = {}): Promise<Pty> {
  const addOns = { 'ink-text-input': addOn };
  const author = await Project.create(
    { ink: ALIAS, react: '^18.3.1', ...(!isBundled && addOns) },
    {
      ...{ name: 'greet', version: '1.0.0', bin: isBundled ? 'dist/cli.js' : 'cli.js' },
      ...(isBundled && { devDependencies: addOns }),
      ...(hasOverride && { overrides: { ink: '$ink' } }),
    },
  );
  onTestFinished(() => author.remove());
  author.write('cli.js', `#!/usr/bin/env node\n${compile('greet')}`);
  if (isBundled) await author.run(join(REPOSITORY, 'node_modules/.bin/esbuild'), GUIDES_BUILD.split(' '));
  const tarball = (await author.run('npm', ['pack', '--silent'])).trim();
  const user = await projectWith({ greet: join(author.path, tarball) });
  return user.spawn(join(user.path, 'node_modules/.bin/greet'), [], { columns: 120 });
}

async function expectToGreet(app: Pty): Promise<void> {
  await app.waitFor('Name:');
  app.send('Ada');
  await app.waitFor('Name: Ada');
  app.send('\r');
  expect(await app.waitForExit()).toEqual({ code: 0, signal: 0 });
  expect([app.text(), app.modes()]).toEqual(['Name: Ada\nHello, Ada', DEFAULT_MODES]);
}

test('an add-on with a wide peer range works for a CLI’s users', async () => {
  await expectToGreet(await publishAndStart(WIDE));
});

test('one with a narrow range works when the CLI bundles it', async () => {
  await expectToGreet(await publishAndStart(NARROW, { hasOverride: true, isBundled: true }));
});

test('with only overrides it gets a real Ink, and the app says so once', async () => {
  const app = await publishAndStart(NARROW, { hasOverride: true });
  await app.waitForExit();
  expect(app.history().match(/A component from the real Ink/g)).toHaveLength(1);
  expect(app.history()).toContain('bundle the add-on');
});
