import { appFactory, injectIntoDevTools } from '@inkpaw/react/internal';
import type { SceneElement } from '@inkpaw/scene';
import { createDriver } from '../driver.ts';
import { Owners } from '../owners.ts';
import { Session } from '../session.ts';
import type { MountOptions, TestApp } from '../types.ts';
import { createLiveApp } from './live-app.ts';
import { Recorder } from './record/recorder.ts';
import { subjectOf } from './subject.ts';
import type { DevTools } from './types.ts';

function mountNextRender(given: MountOptions): ReturnType<DevTools['mountNextRender']> {
  const { create } = appFactory;
  const cancel = (): void => {
    appFactory.create = create;
  };
  const app = new Promise<TestApp>((resolve, reject) => {
    appFactory.create = ({ ambiguousWidth, exitOnCtrlC, mouse, onRender, alternateScreen }) => {
      cancel();
      const options = { ambiguousWidth, exitOnCtrlC, mouse, onRender, ...given };
      const session = new Session(options, alternateScreen ? 'fullscreen' : 'inline');
      session.settle().then(() => resolve(createDriver(session)), reject);
      return session.app;
    };
  });
  return { app, cancel };
}

export const devTools: DevTools = {
  version: 1,
  injectIntoDevTools,
  mountNextRender,
  ownersOf: (element) =>
    new Owners(subjectOf((element as SceneElement).scene).app).of(element as SceneElement),
  record(app) {
    const recorder = new Recorder(subjectOf(app));
    return () => recorder.stop();
  },
  attach(tool) {
    const { create } = appFactory;
    // A picker draws on stderr, to keep stdout for its answer.
    const own: readonly unknown[] = [process.stdout, process.stderr];
    appFactory.create = (options) =>
      own.includes(options.stdout) ? createLiveApp(options, tool) : create(options);
  },
};
