import type { App } from '../app/app.ts';
import { perApp } from './use-per-app.ts';

/** What `useStdin` returns. */
export interface StdinProps {
  readonly stdin: NodeJS.ReadableStream;
  /** Use this rather than the stream's own, so that Ctrl+C works and the terminal is put back. */
  readonly setRawMode: (isEnabled: boolean) => void;
  readonly isRawModeSupported: boolean;
}

/** What `useStdout` returns. */
export interface StdoutProps {
  readonly stdout: NodeJS.WritableStream;
  /** Writes above the app, without disturbing it. */
  readonly write: (data: string) => void;
}

/** What `useStderr` returns. */
export interface StderrProps {
  readonly stderr: NodeJS.WritableStream;
  /** Writes above the app, without disturbing it. */
  readonly write: (data: string) => void;
}

/** As in Ink, it writes nothing once the app has ended. */
const writerTo =
  (app: App, stream: 'stdout' | 'stderr') =>
  (data: string): void => {
    if (!app.hasExited) app.terminal.print(data, stream);
  };

/** The app's input stream, and its raw mode. */
export const useStdin: () => StdinProps = perApp(({ options, input, terminal }) => ({
  stdin: options.stdin,
  setRawMode: (isEnabled: boolean) => input.rawMode.set(isEnabled),
  isRawModeSupported: terminal.isRawModeSupported,
}));

/** The stream that the app renders to. */
export const useStdout: () => StdoutProps = perApp((app) => ({
  stdout: app.options.stdout,
  write: writerTo(app, 'stdout'),
}));

/** The app's error stream. */
export const useStderr: () => StderrProps = perApp((app) => ({
  stderr: app.options.stderr,
  write: writerTo(app, 'stderr'),
}));
