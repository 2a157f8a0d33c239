/** Variables for a child process; `undefined` removes one. */
export type Environment = Record<string, string | undefined>;

const CI = /^(CI|CI_.*|CONTINUOUS_INTEGRATION|GITHUB_ACTIONS|TF_BUILD|TEAMCITY_VERSION)$/;
const RUNNER = /^(NODE_ENV|NODE_PATH|TEST|DEV|PROD|MODE|VITEST.*|INIT_CWD|npm_(package|lifecycle)_.*)$/;
const TERMINAL = /^(NO_COLOR|FORCE_COLOR|FORCE_TTY|TERM_PROGRAM.*|TMUX.*|COLUMNS|LINES|INK(PAW)?_.*)$/;

/** The environment of a person at a true-colour terminal, whatever runs the tests. */
export function userEnvironment(overrides: Environment = {}): Record<string, string> {
  const inherited = Object.entries(process.env).filter(
    ([name]) => ![CI, RUNNER, TERMINAL].some((pattern) => pattern.test(name)),
  );
  const all = {
    ...Object.fromEntries(inherited),
    TERM: 'xterm-256color',
    COLORTERM: 'truecolor',
    ...overrides,
  };
  return Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined));
}
