import { render } from 'inkpaw';
import { mount } from 'inkpaw/testing';
import type { CommonOptions } from '../cli/options.ts';
import { connectRefresh } from '../hot/refresh.ts';
import { checkPatterns } from '../load/catalog.ts';
import { describeFailure, formatFailure } from '../load/failure.ts';
import { contain } from '../runner/contain.ts';
import { Browser } from './browser.tsx';
import { Library } from './model/library.ts';
import { Log, LogRelay } from './model/log.ts';
import { Workbench } from './model/workbench.ts';

/** `inkpaw-storybook [folder]`. Returns the exit status. */
export async function browse({ folder, stories }: CommonOptions): Promise<number> {
  connectRefresh();
  const log = new Log();
  const logError = (error: unknown): void => log.add('error', formatFailure(describeFailure(error, folder)));
  const library = new Library(folder, logError);
  let workbench: Workbench | undefined;
  const release = contain((error) => (workbench?.session?.fail ?? logError)(error));
  // Console output goes to the newest app that wants it: the story, or this one while no story runs.
  const consoleCatcher = await mount(<LogRelay log={log} />, { patchConsole: true });
  try {
    await library.open();
    checkPatterns(library.files, stories);
    workbench = new Workbench(library, log, stories);
    const options = { alternateScreen: true, interactive: true, patchConsole: false };
    await render(<Browser workbench={workbench} />, options).waitUntilExit();
    return 0;
  } finally {
    workbench?.session?.close();
    library.close();
    await consoleCatcher.unmount();
    release();
  }
}
