const CONTROL_PICTURES = 0x2400;

/** Control characters, and the marks that make a terminal reorder or break the text around them. */
const UNSAFE = /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu;
const UNSAFE_OR_LAYOUT = new RegExp(`\x1b\\[[\\d;:]*m|[\t\n]|(${UNSAFE.source})`, 'gu');

function picture(character: string): string {
  const code = character.charCodeAt(0);
  return code < 0x20 ? String.fromCharCode(CONTROL_PICTURES + code) : code === 0x7f ? '␡' : '�';
}

/** A name on one line, with a visible sign for each control character. */
export const printable = (name: string): string => name.replace(UNSAFE, picture);

/** The same for a file's text, which keeps its tabs, its line breaks and, as logs have them, its colours. */
export const printableText = (text: string): string =>
  text.replace(UNSAFE_OR_LAYOUT, (match, unsafe?: string) => (unsafe ? picture(unsafe) : match));
