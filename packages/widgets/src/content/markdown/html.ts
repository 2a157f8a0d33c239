import { decodeEntities } from './entities.ts';

/** The Markdown token that each inline element stands for. `text` keeps only what it holds. */
const INLINE: Readonly<Record<string, 'strong' | 'em' | 'del' | 'codespan' | 'link' | 'text'>> = {
  a: 'link',
  b: 'strong',
  strong: 'strong',
  i: 'em',
  em: 'em',
  s: 'del',
  del: 'del',
  strike: 'del',
  cite: 'em',
  dfn: 'em',
  var: 'em',
  code: 'codespan',
  tt: 'codespan',
  kbd: 'codespan',
  samp: 'codespan',
  u: 'text',
  ins: 'text',
  mark: 'text',
  abbr: 'text',
  big: 'text',
  small: 'text',
  nobr: 'text',
  time: 'text',
  sub: 'text',
  sup: 'text',
  span: 'text',
  font: 'text',
};

const STRUCTURAL =
  /<(\/?)(p|div|center|pre|picture|source|details|summary|blockquote|figure|figcaption|h[1-6]|hr|[uod]l|li|d[td]|table|thead|tbody|t[rdh])(\s[^<>]*)?\/?>/g;

export const inlineTypeOf = (name: string) => (Object.hasOwn(INLINE, name) ? INLINE[name] : undefined);

export function attribute(tag: string, name: string): string | undefined {
  const found = new RegExp(`\\s${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)'|([^\\s>]+))`).exec(tag);
  return found ? decodeEntities(found[1] ?? found[2] ?? found[3] ?? '') : undefined;
}

/**
 * The element at the start of `source`. A tag is markup only with its end tag, so the ones in `Box<b>` and
 * `cp <source> <dest>` stay text.
 */
export function elementAt(
  source: string,
): { raw: string; tag: string; name: string; inside: string } | undefined {
  const [tag, name] = /^<([a-z]+)(?:\s[^<>]*)?>/.exec(source) ?? [];
  if (!tag || !name || !(inlineTypeOf(name) || tag.search(STRUCTURAL) === 0)) return undefined;
  let depth = 0;
  for (const { 0: found, 1: slash, index } of source
    .slice(0, 4000)
    .matchAll(new RegExp(`<(/?)${name}(?:\\s[^<>]*)?>`, 'g'))) {
    depth += slash ? -1 : 1;
    if (depth > 0) continue;
    return { raw: source.slice(0, index + found.length), tag, name, inside: source.slice(tag.length, index) };
  }
  return undefined;
}

/** Whether a block of HTML is a document's own markup, rather than XML or the like that is there to be read. */
export function isMarkup(html: string): boolean {
  const [tag = '', name = ''] = /^\s*<(?:!--|\/?([a-z\d]+)[^<>]*>)/.exec(html) ?? [];
  return (
    tag.endsWith('--') || !!inlineTypeOf(name) || /^(?:img|br)$/.test(name) || tag.search(STRUCTURAL) >= 0
  );
}

/** A block of markup without its comments and the tags that only arrange it. Inline tags stay. */
export function withoutStructure(html: string): string {
  const source = html.replace(/<!--[\s\S]*?-->/g, '');
  const text = source.replace(STRUCTURAL, (tag, slash: string, name: string, _, at: number) => {
    // As in "<div> is a block element".
    const isMentioned =
      tag === `<${name}>` && /^ [^\s<]/.test(source.slice(at + tag.length, at + tag.length + 2));
    if (isMentioned && !source.includes(`</${name}>`)) return tag;
    if (name === 'td' || name === 'th') return slash ? '  ' : '';
    return name === 'li' && !slash ? '\n• ' : '\n';
  });
  return html.includes('<pre') ? text.replace(/^\n+/, '').trimEnd() : text.trim().replace(/\s*\n\s*/g, '\n');
}
