import type { Instance, RenderOptions } from 'ink';
import type { ReactNode } from 'react';
import { describe, onTestFinished, vi } from 'vitest';
import { Emulator } from '../support/emulator.ts';
import { ink, inkpaw, type Library, setColorLevel } from './libraries.ts';
import { Keyboard, Recorder } from './streams.ts';

/** A promise with its `resolve`. */
export function deferred<Value>(): { promise: Promise<Value>; resolve: (value: Value) => void } {
  const handles = { resolve: (_value: Value): void => {} };
  const promise = new Promise<Value>((resolve, reject) => Object.assign(handles, { resolve, reject }));
  return Object.assign(handles, { promise });
}

// Ink 8 calls this, and Node 20 lacks it.
if (!('withResolvers' in Promise)) Object.assign(Promise, { withResolvers: deferred });

/** An app in debug mode, whose frames are kept as strings. */
export interface Running extends Instance {
  readonly stdin: Keyboard;
  readonly stdout: Recorder;
  readonly stderr: Recorder;
  /** Resolves once this is the last frame. */
  shows(frame: string): Promise<void>;
  /** Types, and resolves once the app has read it and drawn the result. */
  type(bytes: string): Promise<void>;
}

export interface Scenario extends Library {
  start(node: ReactNode, options?: RenderOptions): Running;
  /** Runs an interactive app on an emulated terminal. */
  show(node: ReactNode, options?: RenderOptions): Instance & { screen: Emulator };
}

/** Waits until an assertion passes. */
export const until = (check: () => void): Promise<void> =>
  vi.waitFor(check, { timeout: 20_000, interval: 5 });

function scenarioFor(library: Library): Scenario {
  const launch = (node: ReactNode, options: RenderOptions): Instance => {
    setColorLevel(0);
    const app = library.render(node, { patchConsole: false, ...options });
    const ended = app.waitUntilExit().catch(() => {});
    onTestFinished(async () => {
      app.unmount();
      await ended;
    });
    return app;
  };
  return {
    ...library,
    start(node, options) {
      const streams = { stdin: new Keyboard(), stdout: new Recorder(), stderr: new Recorder() };
      const app = launch(node, { debug: true, ...streams, ...options });
      const frame = (): string | undefined => streams.stdout.writes.findLast(Boolean);
      return {
        ...app,
        ...streams,
        shows: (expected) =>
          until(() => {
            if (frame() !== expected) throw new Error(`Expected "${expected}", but it shows "${frame()}".`);
          }),
        async type(bytes) {
          streams.stdin.write(bytes);
          await until(() => {
            if (streams.stdin.readableLength > 0) throw new Error('The app is not reading.');
          });
          await app.waitUntilRenderFlush();
        },
      };
    },
    show(node, options) {
      const screen = new Emulator({ columns: 30, rows: 8 });
      const { stdin, stdout } = screen;
      return { ...launch(node, { stdin, stdout, stderr: stdout, interactive: true, ...options }), screen };
    },
  };
}

/** Declares the same tests for real Ink and for inkpaw, so that what they expect is what Ink does. */
export function onBoth(declare: (scenario: Scenario) => void): void {
  // Ink 8 needs the newest React. On the others, `ink` is inkpaw.
  if (ink.render !== inkpaw.render) describe('Ink', () => declare(scenarioFor(ink)));
  describe('inkpaw', () => declare(scenarioFor(inkpaw)));
}
