import type { ColorLevel } from '@inkpaw/cells';
import { kittyFlags } from '@inkpaw/input';
import isInCi from 'is-in-ci';
import supportsColor from 'supports-color';
import { type InputStream, isStandardStream, type OutputStream } from './streams/stream-traits.ts';
import type { Terminal, TerminalOptions } from './types.ts';

/** What the streams, options and environment allow. */
export interface Capabilities {
  readonly mode: Terminal['mode'];
  readonly isInteractive: boolean;
  /** Frames are drawn in place on a real terminal, so modes may be set. */
  readonly hasModes: boolean;
  readonly hasRawMode: boolean;
  /** The terminal can be asked things, and can send reports. */
  readonly hasReports: boolean;
  readonly hasPaste: boolean;
  readonly hasMouse: boolean;
  readonly hasJobControl: boolean;
  /** Whether lines already on screen wrap again when the window narrows. */
  readonly rewraps: boolean;
  /** Whether cells erased from the end of a line still count when it wraps again. */
  readonly rewrapsErasedCells: boolean;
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
  const isTty = Boolean(stdout.isTTY);
  const isInteractive = options.interactive ?? (isTty && !isInCi);
  const mode = chooseMode(options, isInteractive, isTty);
  const hasModes = isTty && isInteractive && mode !== 'debug';
  const hasRawMode = Boolean(stdin.isTTY);
  const hasReports = hasModes && hasRawMode;
  const isOwn = isStandardStream(stdout);
  return {
    mode,
    isInteractive,
    hasModes,
    hasRawMode,
    hasReports,
    hasPaste: isTty && isInteractive,
    hasMouse: (hasReports || mode === 'debug') && options.mouse !== false && env.INKPAW_MOUSE !== '0',
    hasJobControl: hasModes && isOwn && process.platform !== 'win32',
    rewraps: !(isOwn && cutsLinesOnResize(env)),
    rewrapsErasedCells: isOwn && (Boolean(env.TMUX) || /^(tmux|screen)/.test(env.TERM ?? '')),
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

/** True of xterm itself and the Linux console, unless a multiplexer or another terminal runs inside. */
function cutsLinesOnResize(env: NodeJS.ProcessEnv): boolean {
  if (env.TERM_PROGRAM || env.VTE_VERSION) return false;
  return env.TERM === 'linux' || (Boolean(env.XTERM_VERSION) && /^xterm(-\d*color)?$/.test(env.TERM ?? ''));
}

function keyboardFlags({ kittyKeyboard }: TerminalOptions): number {
  const names = kittyKeyboard?.flags ?? ['disambiguateEscapeCodes'];
  const flags = names.reduce((sum, name) => sum | kittyFlags[name], 0);
  // The protocol defines associated text only for keys that are reported as escape codes.
  return flags & kittyFlags.reportAssociatedText ? flags | kittyFlags.reportAllKeysAsEscapeCodes : flags;
}
