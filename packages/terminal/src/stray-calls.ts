import { resetsReporting } from './modes/sequences.ts';
import type { LiveScreen } from './screen/live-screen.ts';
import type { ScreenParts } from './screen/screen.ts';
import { intercept } from './streams/intercept.ts';
import { isStandardStream, type OutputStream } from './streams/stream-traits.ts';
import type { TerminalOptions } from './types.ts';

function textOf(chunk: unknown): string {
  if (chunk instanceof Uint8Array) return new TextDecoder().decode(chunk);
  return typeof chunk === 'string' ? chunk : '';
}

/**
 * Watches for code that goes around the app, such as a logger or a mouse add-on, since the next diff would
 * land on the wrong rows, or the mouse go dead. Every call goes through unchanged.
 */
export function watchStrayCalls(
  { stdin, stdout, stderr }: TerminalOptions,
  screen: LiveScreen,
  modes: ScreenParts['modes'],
): (() => void)[] {
  // The caller may be handing the terminal to a synchronous child, so let it finish first.
  const mendModes = (): void => queueMicrotask(() => modes.reassert());
  const watchWrites = (stream: OutputStream): (() => void) =>
    intercept(stream, 'write', ([chunk], proceed) => {
      const text = textOf(chunk);
      if (resetsReporting(text)) mendModes();
      screen.makeWayFor(text);
      return proceed();
    });
  const sharesWindow = stderr !== stdout && [stdout, stderr].every(isStandardStream);
  return [
    watchWrites(stdout),
    ...(sharesWindow && (stderr as OutputStream).isTTY ? [watchWrites(stderr)] : []),
    intercept(stdin, 'setRawMode', ([isRaw], proceed) => {
      // Without the mouse, an app may leave raw mode on purpose, as it can under Ink.
      if (!isRaw && modes.isTracking) mendModes();
      return proceed();
    }),
  ];
}
