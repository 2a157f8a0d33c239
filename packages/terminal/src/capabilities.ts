import type { ColorLevel } from '@inkpaw/cells';
import { kittyFlags } from '@inkpaw/input';
import isInCi from 'is-in-ci';
import supportsColor from 'supports-color';
import {
  descriptorOf,
  type InputStream,
  isStandardStream,
  type OutputStream,
} from './streams/stream-traits.ts';
import type { Terminal, TerminalOptions } from './types.ts';

/** What the streams, options and environment allow. */
export interface Capabilities {
  readonly mode: Terminal['mode'];
  readonly isInteractive: boolean;
  /** The variables that describe this terminal: none for a remote one, since the process's are not its. */
  readonly env: NodeJS.ProcessEnv;
  /** Frames are drawn in place on a real terminal, so modes may be set. */
  readonly hasModes: boolean;
  readonly hasAlternateScreen: boolean;
  readonly hasRawMode: boolean;
  /** The terminal can be asked things, and can send reports. */
  readonly hasReports: boolean;
  readonly hasPaste: boolean;
  readonly hasMouse: boolean;
  readonly hasJobControl: boolean;
  readonly colorLevel: ColorLevel;
  /** `NO_COLOR` applies: a live screen drops colours, and keeps bold and the like. */
  readonly isColorless: boolean;
  readonly keyboardMode: 'auto' | 'enabled' | 'disabled';
  readonly keyboardFlags: number;
}

/** The colour level that chalk, and so Ink, would use in this process. */
export function detectColorLevel(): ColorLevel {
  // supports-color takes a forced level as the least, and Ink's chalk takes it as it is.
  const forced = process.env.FORCE_COLOR ?? '';
  if (/^\d+$/.test(forced)) return Math.min(3, Number(forced)) as ColorLevel;
  return supportsColor.stdout ? supportsColor.stdout.level : 0;
}

export function detectCapabilities(options: TerminalOptions): Capabilities {
  const { env } = process;
  const stdin: InputStream = options.stdin;
  const stdout: OutputStream = options.stdout;
  const terminalEnv = descriptorOf(stdout) === undefined ? {} : env;
  const isInteractive = options.interactive ?? (Boolean(stdout.isTTY) && !isInCi);
  // A dumb terminal would print every mode and query as text.
  const isTty = Boolean(stdout.isTTY) && terminalEnv.TERM !== 'dumb';
  const mode = chooseMode(options, isInteractive, isTty);
  const hasModes = isTty && isInteractive && mode !== 'debug';
  const hasRawMode = Boolean(stdin.isTTY);
  const hasReports = hasModes && hasRawMode;
  const isOwn = isStandardStream(stdout);
  return {
    mode,
    isInteractive,
    env: terminalEnv,
    hasModes,
    hasAlternateScreen: Boolean(options.alternateScreen) && isTty && isInteractive,
    hasRawMode,
    hasReports,
    hasPaste: isTty && isInteractive,
    hasMouse: (hasReports || mode === 'debug') && options.mouse !== false && env.INKPAW_MOUSE !== '0',
    hasJobControl: hasModes && isOwn && process.platform !== 'win32',
    colorLevel: options.colorLevel ?? detectColorLevel(),
    isColorless: options.colorLevel === undefined && Boolean(env.NO_COLOR) && !env.FORCE_COLOR,
    keyboardMode: hasReports && options.kittyKeyboard ? (options.kittyKeyboard.mode ?? 'auto') : 'disabled',
    keyboardFlags: keyboardFlags(options),
  };
}

function chooseMode(options: TerminalOptions, isInteractive: boolean, isTty: boolean): Terminal['mode'] {
  if (options.debug) return 'debug';
  if (!isInteractive) return 'piped';
  return options.alternateScreen && isTty ? 'fullscreen' : 'inline';
}

function keyboardFlags({ kittyKeyboard }: TerminalOptions): number {
  const names = kittyKeyboard?.flags ?? ['disambiguateEscapeCodes'];
  const flags = names.reduce((sum, name) => sum | kittyFlags[name], 0);
  if (flags === 0) return 0;
  // The protocol defines associated text only for keys that are reported as escape codes.
  const needed = flags & kittyFlags.reportAssociatedText ? kittyFlags.reportAllKeysAsEscapeCodes : 0;
  // Without the base-layout key, Ctrl+C could not be told on a Russian keyboard.
  return flags | needed | kittyFlags.reportAlternateKeys;
}
