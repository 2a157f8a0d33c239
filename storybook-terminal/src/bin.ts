#!/usr/bin/env node
import { createRequire } from 'node:module';
import { HELP } from './cli/help.ts';
import { parseOptions } from './cli/options.ts';
import { isForUser, UsageError } from './cli/usage-error.ts';
import { adoptHost, findHost } from './host/host.ts';

/** Stories can't end the process, since `process.exit` is replaced while they run. */
const exit = process.exit.bind(process);

async function main(): Promise<number> {
  const options = parseOptions(process.argv.slice(2));
  if (options.command === 'help' || options.command === 'version') {
    const { version } = createRequire(import.meta.url)('../package.json');
    process.stdout.write(options.command === 'help' ? HELP : `${version}\n`);
    return 0;
  }
  if (options.command === 'browse' && !(process.stdin.isTTY && process.stdout.isTTY)) {
    throw new UsageError(
      'Browsing needs a terminal. Without one, run "inkpaw-storybook test" or "inkpaw-storybook export".',
    );
  }
  // The commands import inkpaw and React, so they load only once those lead to the project's copies.
  adoptHost(findHost(options.folder), { needsRefresh: options.command === 'browse' });
  if (options.command === 'test') return (await import('./runner/test-command.ts')).testStories(options);
  if (options.command === 'export')
    return (await import('./pictures/export-command.ts')).exportStories(options);
  return (await import('./browser/browse-command.tsx')).browse(options);
}

// A reader that has had enough, such as `head`, is no failure of the run.
process.stdout.on('error', () => {});

const status = await main().catch((error: unknown) => {
  console.error(isForUser(error) ? `inkpaw-storybook: ${error.message}` : error);
  return 2;
});
// Stories may have left timers or sockets open.
process.stdout.write('', () => process.stderr.write('', () => exit(status)));
