/** What a terminal does to the rows on its screen when its window changes size. */
export interface ResizeHabits {
  /** A narrower window wraps rows again, instead of cutting them. */
  readonly rewraps: boolean;
  /** Cells erased from the end of a row still count when it wraps again. */
  readonly rewrapsErasedCells: boolean;
  /** Blank rows that are marked as wrapped join into one, and the last row stays at the bottom. */
  readonly joinsBlankRows: boolean;
  /** Rewrapping moves a frame up even when there are blank rows under it, and nothing stops that. */
  readonly risesOnRewrap: boolean;
  /** The cursor keeps its distance from the last row while rows wrap, instead of following its own. */
  readonly pinsCursor: boolean;
  /** A backspace can tell a wrapped row from a new one, so the app need not work out how rows wrapped. */
  readonly backspaceUnwraps: boolean;
  /** A shorter window drops the rows below the cursor before it pushes any into the scrollback. */
  readonly dropsRowsBelowCursor: boolean;
  /** When a taller window takes rows back from the scrollback. */
  readonly refills: 'always' | 'from-last-row' | 'never';
}

/** Those of VTE and Alacritty, which stand in for any terminal that is not recognised. */
export const COMMON_HABITS: ResizeHabits = {
  rewraps: true,
  rewrapsErasedCells: false,
  joinsBlankRows: false,
  risesOnRewrap: true,
  pinsCursor: false,
  backspaceUnwraps: false,
  dropsRowsBelowCursor: true,
  refills: 'always',
};

const GNU_SCREEN: ResizeHabits = { ...COMMON_HABITS, rewrapsErasedCells: true };
const TMUX: ResizeHabits = {
  ...GNU_SCREEN,
  joinsBlankRows: true,
  backspaceUnwraps: true,
  risesOnRewrap: false,
};
const KITTY: ResizeHabits = {
  ...COMMON_HABITS,
  risesOnRewrap: false,
  dropsRowsBelowCursor: false,
  refills: 'never',
};
const XTERM_JS: ResizeHabits = {
  ...COMMON_HABITS,
  pinsCursor: true,
  backspaceUnwraps: true,
  refills: 'from-last-row',
};
const XTERM: ResizeHabits = { ...COMMON_HABITS, rewraps: false, risesOnRewrap: false };
const ST: ResizeHabits = { ...XTERM, refills: 'never' };
// It does rewrap once it has scrolled, but erasing too little is the lesser fault.
const RXVT: ResizeHabits = { ...XTERM, dropsRowsBelowCursor: false };

/** `TERM` goes first, since a terminal started from another inherits the other variables. */
export function habitsFromEnvironment(env: NodeJS.ProcessEnv): ResizeHabits {
  const term = env.TERM ?? '';
  if (/^tmux/.test(term)) return TMUX;
  if (/^screen/.test(term)) return env.TMUX ? TMUX : GNU_SCREEN;
  if (term === 'xterm-kitty') return KITTY;
  if (/^(st|stterm|linux)(-|$)/.test(term)) return ST;
  if (/^rxvt/.test(term)) return RXVT;
  if (/^putty/.test(term)) return XTERM;
  if (env.TERM_PROGRAM === 'tmux') return TMUX;
  if (env.TERM_PROGRAM === 'vscode') return XTERM_JS;
  if (env.TERM_PROGRAM || env.VTE_VERSION || !/^xterm(-\d*color)?$/.test(term)) return COMMON_HABITS;
  // SSH passes on only TERM, which xterm and PuTTY leave at its plainest.
  return env.XTERM_VERSION || (env.SSH_TTY && term === 'xterm') ? XTERM : COMMON_HABITS;
}

/** A terminal's type and version, as it reports them in its secondary device attributes. */
const IDENTITIES: readonly [RegExp, ResizeHabits][] = [
  [/^84;/, TMUX],
  [/^83;/, GNU_SCREEN],
  [/^85;/, RXVT],
  [/^1;4\d{3};/, KITTY],
  [/^0;276;0$/, XTERM_JS],
  // PuTTY, which behaves as xterm does.
  [/^0;136;0$/, XTERM],
  [/^41;[2-9]\d\d;0$/, XTERM],
];

/** The habits of the terminal that sent a reply, if that names one. */
export function habitsFromReply(sequence: string): ResizeHabits | undefined {
  const identity = /^\x1b\[>([\d;]+)c$/.exec(sequence)?.[1] ?? '';
  return IDENTITIES.find(([pattern]) => pattern.test(identity))?.[1];
}
