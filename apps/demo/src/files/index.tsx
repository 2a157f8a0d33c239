import { opendir, realpath } from 'node:fs/promises';
import { render } from 'inkpaw';
import { rejectUnknown } from '../usage.ts';
import { explain } from './disk/explain.ts';
import { Explorer } from './explorer.tsx';
import { printable } from './text/printable.ts';

function fail(message: string): void {
  console.error(message);
  process.exitCode = 1;
}

/** Runs the file explorer on a folder, the current one by default, until it is quit. */
export async function runFiles(args: string[]): Promise<void> {
  const [given = '.'] = args;
  rejectUnknown(given.startsWith('-') ? args : args.slice(1));
  let folder: string;
  try {
    folder = await realpath(given);
    await (await opendir(folder)).close();
  } catch (error) {
    return fail(`Cannot open the folder "${printable(given)}". ${explain(error)}.`);
  }
  if (!process.stdin.isTTY || !process.stdout.isTTY) {
    return fail('The file explorer needs a terminal, but its input or output is redirected.');
  }
  const options = { interactive: true, alternateScreen: true, suspendOnCtrlZ: true, maxFps: 60 };
  await render(<Explorer folder={folder} />, options).waitUntilExit();
}
