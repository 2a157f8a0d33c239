import { mount, type TestApp } from 'inkpaw/testing';
import { describeFailure } from '../load/failure.ts';
import { runsPlay, type Setting, sizeIn } from '../stories/settings.ts';
import { type Story, windowSize } from '../stories/story.ts';
import type { Result, Verdict } from './messages.ts';
import { supervise } from './supervise.ts';

interface Run {
  readonly story: Story;
  readonly path: string;
  readonly timeout: number;
  readonly setting?: Setting;
  /** Looks at the screen once `play` has run. */
  inspect(app: TestApp): Verdict | Promise<Verdict>;
}

/** Mounts a story, plays it, inspects it and unmounts it. Never rejects. */
export async function runStory(run: Run): Promise<Verdict & Pick<Result, 'output'>> {
  const { story, path, timeout, setting, inspect } = run;
  let app: TestApp | undefined;
  let isAbandoned = false;
  const fail = (error: unknown): Verdict => ({ failure: describeFailure(error, path) });
  const what = `The story ${story.id}${setting ? ` (${setting.label})` : ''}`;
  const verdict = await supervise(what, timeout, async (time) => {
    const size = sizeIn(setting, windowSize(story));
    app = await mount(story.element(), { ...size, ...setting?.options, patchConsole: true });
    if (runsPlay(setting)) await story.play?.(time.drive(app));
    await app.advanceTime(0);
    // A play that ends after it has failed must not write a snapshot.
    return isAbandoned ? {} : inspect(app);
  }).catch(fail);
  isAbandoned = true;
  const cleanup = await supervise(`Unmounting ${story.id}`, timeout, async () => app?.unmount()).then(
    () => ({}),
    fail,
  );
  return { ...cleanup, ...verdict, output: app?.logs.map((entry) => entry.text).join('\n') };
}
