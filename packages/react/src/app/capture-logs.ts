import { captureConsole, type openLogFile } from '@inkpaw/terminal';
import type { App } from './app.ts';

/** Sends console output to an app's logs and, unless it has the whole window, prints it above the frame. */
export function captureLogs(app: App, file: ReturnType<typeof openLogFile> | undefined): void {
  const { logs, terminal, options, lifetime } = app;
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
