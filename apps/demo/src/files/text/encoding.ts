import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';

/** The encodings that a file can be read in, by the names that iconv knows, with those to show. */
export const ENCODINGS = {
  'utf-8': 'UTF-8',
  'utf-16le': 'UTF-16 LE',
  'utf-16be': 'UTF-16 BE',
  'utf-32le': 'UTF-32 LE',
  'utf-32be': 'UTF-32 BE',
  // What is called Latin-1 is nearly always its Windows superset, with the euro sign and curly quotes.
  'windows-1252': 'Latin-1',
  'windows-1250': 'Windows-1250',
  'windows-1251': 'Windows-1251',
  macintosh: 'Mac Roman',
  cp850: 'DOS 850',
  shift_jis: 'Shift JIS',
  gbk: 'GBK',
  big5: 'Big5',
  'euc-kr': 'EUC-KR',
} as const;

export type NamedEncoding = keyof typeof ENCODINGS;

/** An unmarked file is decided line by line, since a log can be ASCII for megabytes, or mix the two. */
export type Encoding = NamedEncoding | 'utf-8 or latin-1';

const MARKS: readonly (readonly [NamedEncoding, string])[] = [
  ['utf-8', 'efbbbf'],
  ['utf-32le', 'fffe0000'],
  ['utf-32be', '0000feff'],
  ['utf-16le', 'fffe'],
  ['utf-16be', 'feff'],
];

const SNIFFED_BYTES = 8192;
/** Control characters but for those that text has: bell, backspace, tab, line breaks, Ctrl+Z and escape. */
const NOT_TEXT = /(?![\x07-\r\x1a\x1b\x80-\x9f])\p{Cc}/gu;

const looksLikeText = (text: string): boolean => (text.match(NOT_TEXT)?.length ?? 0) <= text.length / 50;

/** Without a mark, UTF-16 shows in its spaces, digits and line breaks, whose other byte is zero. */
function unmarkedUtf16(head: Buffer): NamedEncoding | undefined {
  return (['utf-16le', 'utf-16be'] as const).find((encoding) => {
    const text = iconv.decode(head, encoding);
    const ascii = text.match(/[\t\n\r -~]/g)?.length ?? 0;
    const swapped = [...text].filter((character) => character.charCodeAt(0) % 256 === 0).length;
    return ascii > text.length / 20 && ascii > swapped * 4 && !text.includes('\0') && looksLikeText(text);
  });
}

/** Judges a file by its first bytes. A binary file has no encoding. */
export function detectEncoding(bytes: Buffer): { encoding: Encoding | undefined; bomLength: number } {
  const head = bytes.subarray(0, SNIFFED_BYTES);
  const start = head.toString('hex', 0, 4);
  const marked = MARKS.find(([, mark]) => start.startsWith(mark));
  if (marked) return { encoding: marked[0], bomLength: marked[1].length / 2 };
  const wide = head.includes(0) ? unmarkedUtf16(head) : undefined;
  const isText = looksLikeText(head.toString('latin1')) && (!head.includes(0) || isUtf8(head));
  return { encoding: wide ?? (isText ? 'utf-8 or latin-1' : undefined), bomLength: 0 };
}

/** A line with more good UTF-8 than bad bytes is damaged UTF-8, and any other is Latin-1. */
function isLatin1(line: Buffer): boolean {
  if (isUtf8(line)) return false;
  const text = line.toString();
  const bad = text.match(/\ufffd/g)?.length ?? 0;
  return bad * 2 > (text.match(/\P{ASCII}/gu)?.length ?? 0);
}

/** `isGuess` says that some of the bytes were not UTF-8, and were taken for Latin-1. */
export function decode(bytes: Buffer, encoding: Encoding): { text: string; isGuess: boolean } {
  if (encoding !== 'utf-8 or latin-1') return { text: iconv.decode(bytes, encoding), isGuess: false };
  if (isUtf8(bytes)) return { text: bytes.toString(), isGuess: false };
  let isGuess = false;
  const text = bytes.toString('latin1').replace(/[^\r\n]+/g, (raw) => {
    const line = Buffer.from(raw, 'latin1');
    if (!isLatin1(line)) return line.toString();
    isGuess = true;
    return iconv.decode(line, 'windows-1252');
  });
  return { text, isGuess };
}

function lastUnit(bytes: Buffer, unit: Buffer, from: number): number {
  let at = bytes.lastIndexOf(unit, from);
  while (at > 0 && at % unit.length !== 0) at = bytes.lastIndexOf(unit, at - 1);
  return at;
}

/** Where to end a block that more bytes follow: after its last line break, or else between characters. */
export function cutPoint(bytes: Buffer, encoding: Encoding): number {
  const named = encoding === 'utf-8 or latin-1' ? 'utf-8' : encoding;
  const [feed, carriage] = [iconv.encode('\n', named), iconv.encode('\r', named)];
  const last = bytes.length - feed.length;
  // A carriage return at the very end may be half of a CRLF.
  const lineBreak = Math.max(lastUnit(bytes, feed, last), lastUnit(bytes, carriage, last - feed.length));
  if (lineBreak >= 0) return lineBreak + feed.length;
  // A cut through a character leaves a replacement sign or half of a surrogate pair.
  for (let end = last; end > last - 4; end -= feed.length) {
    if (!/[\ufffd\ud800-\udbff]$/.test(iconv.decode(bytes.subarray(0, end), named))) return end;
  }
  return last;
}
