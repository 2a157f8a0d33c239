/** The `diff` package, evaluated on first use. */
export const loadDiff = (): typeof import('diff') => require('diff');
