import { sanitizeLine } from '@inkpaw/cells';

/** Which mouse reports the terminal sends. Each level includes those before it. */
export type Tracking = 'off' | 'buttons' | 'drags' | 'motion';

/** What a tab shows of a task: a share from 0 to 1, or a state. */
export type Progress = number | 'busy' | 'error';

/** The settings that outlive a program unless it puts them back. */
export interface Modes {
  readonly alternateScreen: boolean;
  readonly tracking: Tracking;
  readonly focusReports: boolean;
  /** Reports of a change between a dark and a light theme. */
  readonly themeReports: boolean;
  readonly paste: boolean;
  /** Kitty keyboard flags, or 0. */
  readonly keyboard: number;
  /** xterm's older way to report modifiers, which tmux has too. */
  readonly modifyOtherKeys: boolean;
  readonly title: string | undefined;
  readonly pointerShape: string | undefined;
  readonly progress: Progress | undefined;
}

/** A terminal as a shell hands it over. */
export const SHELL_MODES: Modes = {
  alternateScreen: false,
  tracking: 'off',
  focusReports: false,
  themeReports: false,
  paste: false,
  keyboard: 0,
  modifyOtherKeys: false,
  title: undefined,
  pointerShape: undefined,
  progress: undefined,
};

const setMode = (mode: number, isOn: boolean): string => `\x1b[?${mode}${isOn ? 'h' : 'l'}`;
const toggle = (mode: number, from: boolean, to: boolean): string => (from === to ? '' : setMode(mode, to));

/** An operating system command (OSC). The text must hold no control character. */
export const command = (code: number, text: string): string => `\x1b]${code};${text}\x07`;

export const BELL = '\x07';
export const SHOW_CURSOR = '\x1b[?25h';
export const HIDE_CURSOR = '\x1b[?25l';
export const BEGIN_FRAME = '\x1b[?2026h';
export const END_FRAME = '\x1b[?2026l';
export const WRAP_ON = '\x1b[?7h';
export const WRAP_OFF = '\x1b[?7l';
export const up = (rows: number): string => (rows > 0 ? `\x1b[${rows}A` : '');
export const down = (rows: number): string => (rows > 0 ? `\x1b[${rows}B` : '');

const TRACKING_MODES = { buttons: 1000, drags: 1002, motion: 1003 };
const SGR_REPORTS = 1006;
const FOCUS_REPORTS = 1004;
const BRACKETED_PASTE = 2004;
const THEME_REPORTS = 2031;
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

/** Whether reports that a shell would not understand may be in flight. A new theme is too rare to wait for. */
export const isReporting = (modes: Modes): boolean =>
  modes.focusReports || modes.keyboard !== 0 || modes.modifyOtherKeys;

function changeKeyboard(from: number, to: number): string {
  if (from === to) return '';
  return (from ? '\x1b[<u' : '') + (to ? `\x1b[>${to}u` : '');
}

function changeModifyOtherKeys(from: boolean, to: boolean): string {
  if (from === to) return '';
  // With no value, the setting goes back to the user's own.
  return to ? '\x1b[>4;2m' : '\x1b[>4m';
}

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

/** ConEmu's OSC 9;4, which takes a state and a percentage. */
function showProgress(progress: Progress | undefined): string {
  if (typeof progress === 'number') return command(9, `4;1;${Math.round(progress * 100)}`);
  return command(9, `4;${progress ? { error: 2, busy: 3 }[progress] : 0}`);
}

/** The bytes that take a terminal from one set of modes to another. */
export function changeModes(from: Modes, to: Modes): string {
  if (from.alternateScreen !== to.alternateScreen) {
    // Each screen has its own keyboard flags and pointer shape, so modes are undone where they were set.
    const bare = (modes: Modes): Modes => ({ ...SHELL_MODES, alternateScreen: modes.alternateScreen });
    const switchScreens = setMode(ALTERNATE_SCREEN, to.alternateScreen);
    return changeModes(from, bare(from)) + switchScreens + changeModes(bare(to), to);
  }
  return (
    changeKeyboard(from.keyboard, to.keyboard) +
    changeModifyOtherKeys(from.modifyOtherKeys, to.modifyOtherKeys) +
    changePointerShape(from.pointerShape, to.pointerShape) +
    changeTracking(from.tracking, to.tracking) +
    toggle(FOCUS_REPORTS, from.focusReports, to.focusReports) +
    toggle(THEME_REPORTS, from.themeReports, to.themeReports) +
    toggle(BRACKETED_PASTE, from.paste, to.paste) +
    changeTitle(from.title, to.title) +
    (from.progress === to.progress ? '' : showProgress(to.progress))
  );
}

/** The bytes that put text on the clipboard (OSC 52). */
export const copyToClipboard = (text: string): string =>
  command(52, `c;${Buffer.from(text).toString('base64')}`);
