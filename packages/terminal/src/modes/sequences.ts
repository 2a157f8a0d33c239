import { sanitizeLine } from '@inkpaw/cells';

/** Which mouse reports the terminal sends. Each level includes those before it. */
export type Tracking = 'off' | 'buttons' | 'drags' | 'motion';

/** The settings that outlive a program unless it puts them back. */
export interface Modes {
  readonly alternateScreen: boolean;
  readonly tracking: Tracking;
  readonly focusReports: boolean;
  readonly paste: boolean;
  /** Kitty keyboard flags, or 0. */
  readonly keyboard: number;
  readonly title: string | undefined;
  readonly pointerShape: string | undefined;
}

/** A terminal as a shell hands it over. */
export const SHELL_MODES: Modes = {
  alternateScreen: false,
  tracking: 'off',
  focusReports: false,
  paste: false,
  keyboard: 0,
  title: undefined,
  pointerShape: undefined,
};

const setMode = (mode: number, isOn: boolean): string => `\x1b[?${mode}${isOn ? 'h' : 'l'}`;
const toggle = (mode: number, from: boolean, to: boolean): string => (from === to ? '' : setMode(mode, to));
const command = (code: number, text: string): string => `\x1b]${code};${text}\x07`;

export const BELL = '\x07';
export const SHOW_CURSOR = '\x1b[?25h';
export const HIDE_CURSOR = '\x1b[?25l';
export const BEGIN_FRAME = '\x1b[?2026h';
export const END_FRAME = '\x1b[?2026l';
export const WRAP_ON = '\x1b[?7h';
export const WRAP_OFF = '\x1b[?7l';
export const up = (rows: number): string => (rows > 0 ? `\x1b[${rows}A` : '');
export const down = (rows: number): string => (rows > 0 ? `\x1b[${rows}B` : '');
export const ASK_IDENTITY = '\x1b[>c';
export const ASK_CURSOR = '\x1b[6n';
export const ASK_KEYBOARD = '\x1b[?u';
export const ASK_ATTRIBUTES = '\x1b[c';

const TRACKING_MODES = { buttons: 1000, drags: 1002, motion: 1003 };
const SGR_REPORTS = 1006;
const FOCUS_REPORTS = 1004;
const BRACKETED_PASTE = 2004;
const ALTERNATE_SCREEN = 1049;

/** The bytes that move mouse tracking from one level to another, with SGR reports. */
export function changeTracking(from: Tracking, to: Tracking): string {
  if (from === to) return '';
  // Modes 1000, 1002 and 1003 are one setting, so the old level is reset before the new one is set.
  const before = from === 'off' ? setMode(SGR_REPORTS, true) : setMode(TRACKING_MODES[from], false);
  const after = to === 'off' ? setMode(SGR_REPORTS, false) : setMode(TRACKING_MODES[to], true);
  return before + after;
}

/** Whether output turns off mouse, focus or paste reports. */
export const resetsReporting = (output: string): boolean =>
  /\x1b\[\?(?:\d+;)*(?:100[02346]|2004)(?:;\d+)*l/.test(output);

function changeTitle(from: string | undefined, to: string | undefined): string {
  if (from === to) return '';
  // A terminal with no title stack is left with an empty title, which it shows as its default.
  if (to === undefined) return `${command(2, '')}\x1b[23;2t`;
  return (from === undefined ? '\x1b[22;2t' : '') + command(2, sanitizeLine(to));
}

function changePointerShape(from: string | undefined, to: string | undefined): string {
  if (from === to) return '';
  // An empty name resets the shape in kitty and xterm, but others only accept a name.
  if (to === undefined) return command(22, 'default') + command(22, '');
  return command(22, to.replace(/[^\w-]/g, ''));
}

/** The bytes that take a terminal from one set of modes to another. */
export function changeModes(from: Modes, to: Modes): string {
  // Each screen has its own keyboard stack: pop before switching screens and push after.
  const isKeyboardStale = from.keyboard !== to.keyboard || from.alternateScreen !== to.alternateScreen;
  return (
    (isKeyboardStale && from.keyboard ? '\x1b[<u' : '') +
    changePointerShape(from.pointerShape, to.pointerShape) +
    changeTracking(from.tracking, to.tracking) +
    toggle(FOCUS_REPORTS, from.focusReports, to.focusReports) +
    toggle(BRACKETED_PASTE, from.paste, to.paste) +
    changeTitle(from.title, to.title) +
    toggle(ALTERNATE_SCREEN, from.alternateScreen, to.alternateScreen) +
    (isKeyboardStale && to.keyboard ? `\x1b[>${to.keyboard}u` : '')
  );
}

/** The bytes that put text on the clipboard (OSC 52). */
export const copyToClipboard = (text: string): string =>
  command(52, `c;${Buffer.from(text).toString('base64')}`);
