import { printableText } from './printable.ts';
import type { TextFile } from './text-file.ts';

const SECTION_LENGTH = 1000;
/** A section is mounted whole, and a longer one would hold up the keyboard. */
const LONGEST_SECTION = 40_000;

const FENCE = /^\s*(`{3,}(?=[^`]*$)|~{3,})/;
/** After a blank line, only an indented line or a list item can belong to the block before. */
const CONTINUATION = /^(\s|$|[-+*]\s|\d+[.)]\s)/;
const LINK_DEFINITION = /^ {0,3}(\[[^\]^]+\]):\s*(?=\S*[/.#:])/;

const labelsIn = (text: string): string[] => text.toLowerCase().match(/\[[^[\]]+\]/g) ?? [];

/** What ends the code fence or HTML comment that a line opens, if it opens one. */
function closerOf(line: string): RegExp | undefined {
  const fence = FENCE.exec(line)?.[1];
  if (fence) return new RegExp(`^\\s*${fence}+\\s*$`);
  return line.startsWith('<!--') && !line.includes('-->') ? /-->/ : undefined;
}

/** A document cut between blocks, so that only the sections in view are rendered. */
export interface MarkdownSections {
  readonly count: number;
  /** A section's source, with the link definitions that it needs from the others. */
  sourceAt(index: number): string;
}

/** Gives nothing for a document with a block too long to render. */
export function splitMarkdown(file: TextFile): MarkdownSections | undefined {
  const sections: string[] = [];
  const definitions = new Map<string, string>();
  const lines = file.readLines();
  const used = new Set(lines.flatMap((line) => labelsIn(line.replace(LINK_DEFINITION, ''))));
  let section = '';
  let closer: RegExp | undefined;
  for (const line of lines) {
    if (!closer && section.length > SECTION_LENGTH && section.endsWith('\n\n') && !CONTINUATION.test(line)) {
      sections.push(section);
      section = '';
    }
    const label = closer ? undefined : LINK_DEFINITION.exec(line)?.[1]?.toLowerCase();
    // `Markdown` shows a definition that nothing refers to, so one that is used goes only to its users.
    if (!label || !used.has(label)) section += `${line}\n`;
    else if (!definitions.has(label)) definitions.set(label, line);
    if (section.length > LONGEST_SECTION) return undefined;
    closer = closer ? (closer.test(line) ? undefined : closer) : closerOf(line);
  }
  sections.push(section);
  return {
    count: sections.length,
    sourceAt(index) {
      const source = sections[index] ?? '';
      const labels = new Set(labelsIn(source));
      const needed = [...labels].flatMap((label) => definitions.get(label) ?? []);
      return printableText([...needed, source].join('\n\n'));
    },
  };
}
