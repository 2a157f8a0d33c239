import { highlightToHtml } from './grammars.ts';
import type { Span, TokenKind } from './span.ts';

/** The theme's colour for each of highlight.js's scopes. `null` ends the colour of the scope around it. */
const KINDS: Readonly<Record<string, TokenKind | null>> = {
  keyword: 'keyword',
  doctag: 'keyword',
  section: 'keyword',
  'template-tag': 'keyword',
  'variable language_': 'keyword',
  string: 'string',
  regexp: 'string',
  code: 'string',
  link: 'string',
  number: 'number',
  literal: 'number',
  symbol: 'number',
  bullet: 'number',
  'variable constant_': 'number',
  comment: 'comment',
  quote: 'comment',
  'meta prompt_': 'comment',
  title: 'function',
  type: 'type',
  built_in: 'type',
  'title class_': 'type',
  attr: 'property',
  attribute: 'property',
  property: 'property',
  variable: 'property',
  'template-variable': 'property',
  meta: 'property',
  name: 'tag',
  'selector-tag': 'tag',
  'selector-id': 'tag',
  'selector-class': 'tag',
  'selector-attr': 'tag',
  'selector-pseudo': 'tag',
  addition: 'added',
  deletion: 'removed',
  subst: null,
};

const ENTITIES: Readonly<Record<string, string>> = {
  '&amp;': '&',
  '&lt;': '<',
  '&gt;': '>',
  '&quot;': '"',
  '&#x27;': "'",
};

/** Some grammars take time that grows with the square of a line's length, and minified code has long lines. */
const LONGEST_LINE = 1000;

export interface TokenizedLine {
  readonly spans: Span[];
  /** It starts outside every string, comment and tag, so highlighting can begin again from it. */
  readonly isRestart: boolean;
}

function kindOf(classes: string, outer: TokenKind | undefined): TokenKind | undefined {
  const [scope = '', variant] = classes.split(' ');
  const kind = KINDS[`${scope} ${variant}`] ?? KINDS[scope];
  return kind === undefined ? outer : (kind ?? undefined);
}

/** Highlights lines that start outside every string and comment. */
export function tokenize(lines: readonly string[], grammar: string): TokenizedLine[] {
  const code = lines.map((line) => (line.length > LONGEST_LINE ? '' : line)).join('\n');
  const open: (TokenKind | undefined)[] = [];
  let spans: Span[] = [];
  const result: TokenizedLine[] = [{ spans, isRestart: true }];
  const parts = highlightToHtml(code, grammar).matchAll(
    /<span class="(?:hljs-)?([^"]*)">|<\/span>|\n|[^<\n]+/g,
  );
  for (const [part, classes] of parts) {
    if (classes !== undefined) open.push(kindOf(classes, open.at(-1)));
    else if (part === '</span>') open.pop();
    else if (part === '\n') {
      spans = [];
      result.push({ spans, isRestart: open.length === 0 });
    } else {
      const kind = open.at(-1);
      const before = spans.length > 0 && spans.at(-1)?.kind === kind ? spans.pop()?.text : '';
      spans.push({ text: before + part.replace(/&[^;]+;/g, (entity) => ENTITIES[entity] ?? entity), kind });
    }
  }
  for (const [index, text] of lines.entries()) {
    if (text.length > LONGEST_LINE) result[index]?.spans.push({ text });
  }
  return result;
}
