const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
// XML forbids most of these even as references. With the `u` flag only lone surrogates match.
const UNWRITABLE = /[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]/gu;

/** Text that stays text, in an element or between double quotes. */
export const escapeXml = (text: string): string =>
  text.replace(UNWRITABLE, '\ufffd').replace(/[&<>"]/g, (character) => ENTITIES[character] ?? '');

/** Attributes, of which those that are undefined are left out. */
export type Attributes = Record<string, string | number | undefined>;

/** An element around `content`, which is markup already. */
export function element(name: string, attributes: Attributes, content?: string): string {
  let tag = `<${name}`;
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== undefined) tag += ` ${key}="${escapeXml(String(value))}"`;
  }
  return content === undefined ? `${tag}/>` : `${tag}>${content}</${name}>`;
}

/** `0xRRGGBB` in CSS notation. */
export const hex = (color: number): string => `#${color.toString(16).padStart(6, '0')}`;
