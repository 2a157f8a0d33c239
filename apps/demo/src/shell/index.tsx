import { render } from 'inkpaw';
import { rejectUnknown, UsageError } from '../usage.ts';
import { Shell } from './shell.tsx';

/** Runs the shell under the prompt until it is quit. */
export async function runShell(args: readonly string[]): Promise<void> {
  rejectUnknown(args);
  if (process.platform === 'win32')
    throw new UsageError('The shell needs /bin/sh. On Windows, run it in WSL.');
  if (!process.stdin.isTTY || !process.stdout.isTTY)
    throw new UsageError('The shell needs a terminal for both its input and its output.');
  const start = { folder: process.cwd(), env: process.env };
  await render(<Shell start={start} />, { interactive: true, exitOnCtrlC: false }).waitUntilExit();
}
