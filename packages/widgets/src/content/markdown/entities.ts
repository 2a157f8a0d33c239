const NAMED: Readonly<Record<string, string>> = {
  amp: '&',
  lt: '<',
  gt: '>',
  quot: '"',
  apos: "'",
  nbsp: '\u00a0',
  copy: '©',
  reg: '®',
  trade: '™',
  deg: '°',
  times: '×',
  plusmn: '±',
  middot: '·',
  bull: '•',
  hellip: '…',
  ndash: '–',
  mdash: '—',
  lsquo: '‘',
  rsquo: '’',
  ldquo: '“',
  rdquo: '”',
  laquo: '«',
  raquo: '»',
  larr: '←',
  rarr: '→',
  euro: '€',
  uarr: '↑',
  darr: '↓',
  le: '≤',
  ge: '≥',
  ne: '≠',
  check: '✓',
  ensp: ' ',
  emsp: '  ',
};

function character(code: number): string {
  const isPrintable = code >= 0x20 && code <= 0x10ffff && (code < 0x7f || code > 0x9f);
  return isPrintable ? String.fromCodePoint(code) : '\ufffd';
}

/** Decodes numeric entities and the common named ones. None can become a control character. */
export const decodeEntities = (text: string): string =>
  text.replace(/&(?:#(\d{1,7}|x[\da-f]{1,6})|([a-z]+));/gi, (entity, number?: string, name?: string) =>
    number ? character(Number(`0${number}`)) : (name && Object.hasOwn(NAMED, name) && NAMED[name]) || entity,
  );
