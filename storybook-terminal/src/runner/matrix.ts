import type { TestApp } from 'inkpaw/testing';
import { type Failure, formatFailure } from '../load/failure.ts';
import { shownPath } from '../load/paths.ts';
import type { StoryFile } from '../load/story-file.ts';
import { SETTING_NAMES, SETTINGS } from '../stories/settings.ts';
import type { Story } from '../stories/story.ts';
import type { SettingName } from '../types.ts';
import { runStory } from './run-story.ts';

/**
 * Runs and audits a story in every setting that it does not leave out. Each setting has its own copy of
 * the file, so that what one `play` does to a spy or a store is not seen by the next.
 */
export async function runMatrix(
  { id, parameters }: Story,
  copyFor: (name: SettingName) => Promise<StoryFile>,
  timeout: number,
): Promise<Failure | undefined> {
  const faults = new Map<string, { readonly text: string; readonly names: SettingName[] }>();
  let location = '';
  for (const name of SETTING_NAMES.filter((each) => parameters.matrix?.[each] !== false)) {
    const note = (text: string): void => {
      // It is the same fault when a setting moves it.
      const key = text.replace(/ at -?\d+,-?\d+/, '');
      const fault = faults.get(key) ?? { text, names: [] };
      if (!fault.names.includes(name)) fault.names.push(name);
      faults.set(key, fault);
    };
    const inspect = async (app: TestApp) => {
      for (const { rule, message } of await app.audit())
        if (parameters.audit?.[rule] !== false) note(`${rule}: ${message}`);
      return {};
    };
    // For code that reads the variable itself.
    if (name === 'no-color') process.env.NO_COLOR = '1';
    const { path, stories, failure: unloaded } = await copyFor(name);
    const story = stories.find((each) => each.id === id);
    const run = story && (await runStory({ story, path, timeout, setting: SETTINGS[name], inspect }));
    delete process.env.NO_COLOR;
    const failure = unloaded ?? run?.failure;
    if (failure) note(formatFailure(failure));
    location = shownPath(path);
  }
  const lines = [...faults.values()].map(({ text, names }) => `[${names.join(', ')}] ${text}`);
  return lines.length > 0 ? { message: lines.join('\n'), location } : undefined;
}
