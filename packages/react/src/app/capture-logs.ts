import { captureConsole, type LogFile, type Terminal } from '@inkpaw/terminal';
import type { Lifetime } from './lifetime.ts';
import type { Logs } from './logs.ts';

interface Parts {
  readonly logs: Logs;
  readonly terminal: Terminal;
  readonly lifetime: Lifetime;
  readonly options: { readonly patchConsole?: boolean; readonly stdout: NodeJS.WritableStream };
}

/** Sends console output to an app's logs and, unless it has the whole window, prints it above the frame. */
export function captureLogs({ logs, terminal, options, lifetime }: Parts, file: LogFile | undefined): void {
  logs.file = file;
  lifetime.atEnd(() => {
    file?.close();
    logs.file = undefined;
  });
  if (options.patchConsole === false) return;
  const release = captureConsole(options.stdout, ({ level, stream, text }) => {
    logs.addConsoleOutput(level, text);
    terminal.print(text, stream);
  });
  lifetime.atEnd(release);
}
