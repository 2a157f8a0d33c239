import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Question } from '../input/questions.ts';

/** Which program the terminal is. Behind a multiplexer, that is the multiplexer. */
export interface Identity {
  /** In lower case, as the program calls itself. Empty when unknown. */
  readonly name: string;
  /** Such as `[0, 26, 5]`. Empty when unknown. */
  readonly version: readonly number[];
}

const identity = (name: string, version = ''): Identity => ({
  name,
  version: (/\d+(?:\.\d+)*/.exec(version)?.[0].split('.') ?? []).map(Number),
});

const UNKNOWN_TERMINAL: Identity = { name: '', version: [] };

const VERSION_REPORT = /^\x1bP>\|([\w.-]+)(.*)/s;

/** XTVERSION. Answers look like `kitty(0.26.5)` and `tmux 3.3a`. */
export const NAME_AND_VERSION: Question<Identity> = {
  request: '\x1b[>q',
  read(reply) {
    const [, name, version] = (reply.to === 'other' && VERSION_REPORT.exec(reply.sequence)) || [];
    return name ? identity(name.toLowerCase(), version) : undefined;
  },
};

const OWN_TERM =
  /^(?:xterm-(?=kitty|ghostty))?(kitty|ghostty|foot|alacritty|wezterm|contour|rxvt|st|linux)\b/;
const PROGRAM_NAMES: Readonly<Record<string, string>> = { 'iterm.app': 'iterm2' };

/** tmux sets the same `TERM` by default, and a variable of its own too. */
export const isGnuScreen = (env: NodeJS.ProcessEnv): boolean => /^screen/.test(env.TERM ?? '') && !env.TMUX;

/**
 * A terminal started from another inherits that one's variables, so `TERM`, which each sets anew, goes first.
 * A multiplexer hides the terminal that it runs in.
 */
export function identityFromEnvironment(env: NodeJS.ProcessEnv): Identity {
  const term = env.TERM ?? '';
  const program = (env.TERM_PROGRAM ?? '').toLowerCase();
  if (env.ZELLIJ !== undefined) return identity('zellij');
  if (isGnuScreen(env)) return identity('screen');
  if (/^(tmux|screen)/.test(term)) return identity('tmux');
  const name = OWN_TERM.exec(term)?.[1];
  if (name === 'kitty') return identity(name, installedKittyVersion(env));
  if (name) return identity(name, program === name ? env.TERM_PROGRAM_VERSION : '');
  if (env.TMUX) return identity('tmux');
  if (env.STY) return identity('screen');
  if (env.NVIM || env.VIM_TERMINAL || env.INSIDE_EMACS) return UNKNOWN_TERMINAL;
  if (program) return identity(PROGRAM_NAMES[program] ?? program, env.TERM_PROGRAM_VERSION);
  if (env.XTERM_VERSION) return identity('xterm', env.XTERM_VERSION);
  if (env.KONSOLE_VERSION) return identity('konsole', env.KONSOLE_VERSION.replace(/(\d\d)(?=\d)/g, '$1.'));
  if (env.VTE_VERSION) return identity('vte', env.VTE_VERSION);
  if (env.WT_SESSION) return identity('windows-terminal');
  if (env.ConEmuANSI === 'ON') return identity('conemu');
  // SSH passes on the variables that begin with LC_, which is why iTerm2 sets these.
  return env.LC_TERMINAL === 'iTerm2' ? identity('iterm2', env.LC_TERMINAL_VERSION) : UNKNOWN_TERMINAL;
}

/** kitty has no variable for its version. Distributions, whose kitty may be old, install its source. */
function installedKittyVersion({ KITTY_INSTALLATION_DIR: folder }: NodeJS.ProcessEnv): string {
  try {
    const source = folder ? readFileSync(join(folder, 'kitty', 'constants.py'), 'utf8') : '';
    return /^version\b.*Version\((\d+), (\d+), (\d+)\)/m.exec(source)?.slice(1).join('.') ?? '';
  } catch {
    return '';
  }
}
