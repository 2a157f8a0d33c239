// The process in which `inkpaw-dev` runs an app. Its arguments are the app's file and the app's own.
import { writeFileSync } from 'node:fs';
import { Socket } from 'node:net';
import { dirname } from 'node:path';
import { createInterface } from 'node:readline';
import { isForUser } from '../cli/usage-error.ts';
import { adoptHost, findHost } from '../host/host.ts';
import { relayInterrupts } from './interrupts.ts';
import { NEWS, type News, REPORTS, type Report, START_VARIABLE, type Start } from './messages.ts';

process.argv.splice(1, 1);
const [, entry = '', ...args] = process.argv;
const start: Start = JSON.parse(process.env[START_VARIABLE] ?? '{}');
delete process.env[START_VARIABLE];

function report(message: Report): void {
  try {
    writeFileSync(REPORTS, `${JSON.stringify(message)}\n`);
  } catch {
    // The supervisor has gone, and this process is about to follow it.
  }
}

const interrupt = relayInterrupts();

try {
  // What follows imports inkpaw and React, so it loads only once those lead to the project's copies.
  adoptHost(findHost(dirname(entry)), { runsApp: true, needsRefresh: true });
  const { AppRunner } = await import('./app-runner.ts');
  const runner = new AppRunner({ entry, args, start, report });
  const news = new Socket({ fd: NEWS, readable: true, writable: false }).unref();
  createInterface({ input: news })
    .on('line', (line) => {
      report({ kind: 'alive' });
      const { saved, isInterrupted }: News = JSON.parse(line);
      if (saved) runner.apply(saved);
      if (isInterrupted) void interrupt();
    })
    .on('error', () => process.exit(1))
    .on('close', () => process.exit(1));
  runner.run();
} catch (error) {
  console.error(isForUser(error) ? `inkpaw-dev: ${error.message}` : error);
  process.exit(2);
}
