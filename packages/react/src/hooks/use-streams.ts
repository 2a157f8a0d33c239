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

/** The app's input stream, and its raw mode. */
export const useStdin: () => StdinProps = perApp(({ options, holds, terminal }) => ({
  stdin: options.stdin,
  setRawMode: (isEnabled: boolean) => holds.setRawMode(isEnabled),
  isRawModeSupported: terminal.isRawModeSupported,
}));

/** The stream that the app renders to. */
export const useStdout: () => StdoutProps = perApp(({ options, terminal }) => ({
  stdout: options.stdout,
  write: (data: string) => terminal.print(data, 'stdout'),
}));

/** The app's error stream. */
export const useStderr: () => StderrProps = perApp(({ options, terminal }) => ({
  stderr: options.stderr,
  write: (data: string) => terminal.print(data, 'stderr'),
}));
