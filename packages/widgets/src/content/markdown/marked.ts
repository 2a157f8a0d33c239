/** The `marked` package, evaluated on first use. */
export const loadMarked = (): typeof import('marked') => require('marked');
