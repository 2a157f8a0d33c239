/*
 * After a resize the app erases its old frame, and must know how many rows that now takes. A terminal that
 * rewraps has made it taller, and one that cuts its rows has not. Erasing the taller frame on a terminal that
 * cuts would destroy the user's history, so rewrapping is assumed only of a terminal that has named itself.
 */

/** What a terminal does to the rows on its screen when its window changes size. */
export interface ResizeHabits {
  /** A narrower window wraps rows again, instead of cutting them. */
  readonly rewraps: boolean;
  /** Cells erased from the end of a row still count when it wraps again. */
  readonly rewrapsErasedCells: boolean;
  /** Rewrapping moves a frame up even when there are blank rows under it. */
  readonly risesOnRewrap: boolean;
  /** The last row stays at the bottom while rows wrap, even if it is blank. */
  readonly pinsLastRow: boolean;
  /** The cursor keeps its distance from the last row while rows wrap, instead of following its own. */
  readonly pinsCursor: boolean;
  /** A backspace can tell a wrapped row from a new one, so the app need not work out how rows wrapped. */
  readonly backspaceUnwraps: boolean;
  /** What makes a row that had wrapped a line of its own again. */
  readonly unwrapsBy: 'erasing' | 'inserting' | 'deleting' | 'unknown';
  /** Inserting lines damages the scrollback. foot 1.13 loses as many lines, and crashes when scrolled back. */
  readonly isHarmedByInserting: boolean;
  /** When a taller window takes rows back from the scrollback. */
  readonly refills: 'always' | 'from-last-row' | 'never';
}

/** Safe on any terminal. One that rewraps is left with stale rows. */
export const UNKNOWN_HABITS: ResizeHabits = {
  rewraps: false,
  rewrapsErasedCells: false,
  risesOnRewrap: false,
  pinsLastRow: false,
  pinsCursor: false,
  backspaceUnwraps: false,
  unwrapsBy: 'unknown',
  isHarmedByInserting: false,
  refills: 'never',
};

/** Safe on any terminal that rewraps. */
const REWRAPPING: ResizeHabits = { ...UNKNOWN_HABITS, rewraps: true, risesOnRewrap: true };
const VTE: ResizeHabits = { ...REWRAPPING, refills: 'always', unwrapsBy: 'erasing' };
const GNU_SCREEN: ResizeHabits = { ...VTE, rewrapsErasedCells: true, unwrapsBy: 'inserting' };
const TMUX: ResizeHabits = { ...VTE, rewrapsErasedCells: true, pinsLastRow: true, backspaceUnwraps: true };
const ZELLIJ: ResizeHabits = { ...REWRAPPING, risesOnRewrap: false, unwrapsBy: 'deleting' };
const KITTY: ResizeHabits = { ...VTE, risesOnRewrap: false, refills: 'never' };
const FOOT: ResizeHabits = { ...REWRAPPING, unwrapsBy: 'erasing', isHarmedByInserting: true };
const XTERM_JS: ResizeHabits = { ...VTE, pinsCursor: true, backspaceUnwraps: true, refills: 'from-last-row' };
const XTERM: ResizeHabits = { ...UNKNOWN_HABITS, refills: 'always', unwrapsBy: 'erasing' };

type Table = readonly (readonly [RegExp, ResizeHabits])[];

const lookUp = (table: Table, texts: readonly string[]): ResizeHabits | undefined =>
  table.find(([pattern]) => texts.some((text) => pattern.test(text)))?.[1];

/** Each terminal sets `TERM` anew, so one of these rules out whatever other variables were inherited. */
const OWN_TERMS: Table = [
  [/^xterm-kitty$/, KITTY],
  [/^alacritty/, VTE],
  [/^foot/, FOOT],
  [/^(xterm-ghostty|wezterm)/, REWRAPPING],
  // rxvt does rewrap once it has scrolled, but erasing too little is the lesser fault.
  [/^(rxvt|putty)/, XTERM],
  [/^(st|stterm|linux|dvtm|mlterm)\b/, UNKNOWN_HABITS],
];

const VARIABLES: Table = [
  [/^TERM_PROGRAM=vscode$/, XTERM_JS],
  [/^TERM_PROGRAM=tmux$/, TMUX],
  [/^TERM_PROGRAM=(iTerm\.app|Apple_Terminal|WezTerm|ghostty)$/, REWRAPPING],
  [/^(VTE_VERSION|ALACRITTY_WINDOW_ID)=./, VTE],
  [/^(KONSOLE_VERSION=(2[1-9]|[3-9])|WT_SESSION=.)/, REWRAPPING],
  [/^XTERM_VERSION=./, XTERM],
  [/^(TERM_PROGRAM|KONSOLE_VERSION|MLTERM|STY|NVIM|VIM_TERMINAL|INSIDE_EMACS)=./, UNKNOWN_HABITS],
];

/** Every terminal that the variables could be speaking of. */
function candidates(env: NodeJS.ProcessEnv): (ResizeHabits | undefined)[] {
  const term = env.TERM ?? '';
  if (/^(tmux|screen)/.test(term)) return [env.TMUX ? TMUX : undefined, env.STY ? GNU_SCREEN : undefined];
  // What a remote shell passes on may have come from outside a multiplexer at the other end.
  if (env.SSH_TTY) return [];
  const own = lookUp(OWN_TERMS, [term]);
  if (own) return [own];
  const named = Object.entries(env).map(([name, value]) => lookUp(VARIABLES, [`${name}=${value}`]));
  // Those that rewrap all set this `TERM`, or none on Windows.
  return /^(xterm-256color)?$/.test(term) ? named : named.filter((habits) => !habits?.rewraps);
}

/**
 * A terminal started from another inherits its variables, and nothing says which is the inner one. So
 * where several are named, only what is true of all of them counts.
 */
export function habitsFromEnvironment(env: NodeJS.ProcessEnv): ResizeHabits {
  // zellij leaves `TERM` as it found it.
  const all = [...candidates(env), env.ZELLIJ ? ZELLIJ : undefined];
  const named = [...new Set(all)].filter((habits) => habits !== undefined);
  if (named.length <= 1) return named[0] ?? UNKNOWN_HABITS;
  return named.every((habits) => habits.rewraps) ? REWRAPPING : UNKNOWN_HABITS;
}

/** Names (XTVERSION) come first, since some terminals borrow another's secondary device attributes. */
const REPLIES: Table = [
  [/^\x1bP>\|tmux /, TMUX],
  [/^\x1bP>\|Zellij/, ZELLIJ],
  [/^\x1bP>\|kitty/, KITTY],
  [/^\x1bP>\|xterm\.js/, XTERM_JS],
  [/^\x1bP>\|XTerm/, XTERM],
  [/^\x1bP>\|VTE/, VTE],
  [/^\x1bP>\|foot/, FOOT],
  [/^\x1bP>\|(iTerm2|WezTerm|ghostty|Konsole (2[1-9]|[3-9]\d))/, REWRAPPING],
  [/^\x1bP>\|/, UNKNOWN_HABITS],
  [/^\x1b\[>84;/, TMUX],
  [/^\x1b\[>83;/, GNU_SCREEN],
  [/^\x1b\[>1;4\d{3};/, KITTY],
  [/^\x1b\[>0;276;0c/, XTERM_JS],
  [/^\x1b\[>6[15];\d{4};1c/, VTE],
  // Alacritty, an older zellij, Apple Terminal and Windows Terminal.
  [/^\x1b\[>(0;\d{4};1|1;95;0|0;10;1)c/, REWRAPPING],
  // xterm, rxvt and PuTTY.
  [/^\x1b\[>(41;[2-9]\d\d;0c|85;|0;136;0c)/, XTERM],
];

/** The habits of the terminal that sent these replies, which outrank any variable. */
export const habitsFromReplies = (replies: readonly string[]): ResizeHabits =>
  lookUp(REPLIES, replies) ?? UNKNOWN_HABITS;
