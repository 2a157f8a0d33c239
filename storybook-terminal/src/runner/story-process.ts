// The process that runs stories for `test` and `export`. Its job comes on stdin.
import { json } from 'node:stream/consumers';
import { isForUser } from '../cli/usage-error.ts';
import { adoptHost, findHost } from '../host/host.ts';
import { type Job, send } from './messages.ts';

/** Stories can't end the process, since `process.exit` is replaced while they run. */
const exit = process.exit.bind(process);
// A reader that has had enough, such as `head`, is no failure of the run.
process.stdout.on('error', () => {});

try {
  const job = (await json(process.stdin)) as Job;
  // What follows imports inkpaw and React, so it loads only once those lead to the project's copies.
  adoptHost(findHost(job.options.folder));
  await (await import('./run-job.ts')).runJob(job);
  send({ kind: 'end' });
} catch (error) {
  if (!isForUser(error)) throw error;
  send({ kind: 'refusal', reason: error.message });
}
// Stories may have left timers or sockets open.
process.stdout.write('', () => process.stderr.write('', () => exit(0)));
