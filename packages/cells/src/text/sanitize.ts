const CONTROLS = /[\x00-\x1f\x7f-\x9f]/g;
// With the `u` flag a pair is one code point, so only lone halves match.
const LONE_SURROGATES = /[\ud800-\udfff]/gu;

/** Longer targets are ignored by terminals, and would be repeated on every row. */
export const MAX_LINK_LENGTH = 8192;

/** Replaces lone surrogates with U+FFFD, which keeps every offset. */
export const wellFormed = (text: string): string => text.replace(LONE_SURROGATES, '\ufffd');

/** Text that is safe inside an escape sequence, such as a title or a link: no control characters. */
export const sanitizeLine = (raw: string): string => wellFormed(raw).replace(CONTROLS, '');

/** The target of a link as a style may hold it, or empty if it is too long. */
export const sanitizeLink = (raw: string): string => (raw.length > MAX_LINK_LENGTH ? '' : sanitizeLine(raw));
