import { Text } from 'inkpaw';
import { memo, type ReactElement } from 'react';
import { useIncremental } from '../use-incremental.ts';
import { decodeEntities } from './entities.ts';
import { renderInline } from './inline.tsx';
import type { Block } from './lex-blocks.ts';
import { lexInline } from './lex-inline.ts';
import { withMeantBreaks } from './line-breaks.ts';
import { useSettings } from './settings.ts';
import { detached, hasPrefix } from './source.ts';

/** Text is wrapped as a whole, so a paragraph this long starts a new row at the writer's next line break. */
const LONGEST_PART = 2000;

const count = (text: string, mark: string): number => text.split(mark).length - 1;

const closesItsMarks = (text: string): boolean =>
  ['`', '**', '~~'].every((mark) => count(text, mark) % 2 === 0) && count(text, '[') <= count(text, ']');

/** Where the part that starts at an offset ends, or -1 if it is the last. */
function partEnd(text: string, start: number): number {
  let end = text.indexOf('\n', start + LONGEST_PART);
  while (end >= 0 && end < start + 2 * LONGEST_PART && !closesItsMarks(text.slice(start, end))) {
    end = text.indexOf('\n', end + 1);
  }
  return end;
}

/** Nearly always the paragraph itself. Each part but the last keeps its newline. */
function splitParagraph(text: string, previous: readonly string[] = []): string[] {
  const parts: string[] = [];
  let start = 0;
  for (const part of previous.slice(0, -1)) {
    if (!hasPrefix(text.slice(start), part)) break;
    parts.push(part);
    start += part.length;
  }
  for (let end = partEnd(text, start); end >= 0; end = partEnd(text, start)) {
    parts.push(detached(text.slice(start, end + 1)));
    start = end + 1;
  }
  return [...parts, text.slice(start)];
}

interface PartProps {
  readonly text: string;
  readonly isOpen: boolean;
}

const Part = /* @__PURE__ */ memo(function Part({ text, isOpen }: PartProps) {
  const style = useSettings();
  const { paragraph: Custom, image: Image } = style.components;
  const tokens = lexInline(withMeantBreaks(text.trimEnd()), style.links, isOpen);
  const [only] = tokens;
  if (Image && only?.type === 'image' && tokens.length === 1) {
    return <Image source={only.href} alt={decodeEntities(only.text)} />;
  }
  const content = <Text wrap="prose">{renderInline(tokens, style)}</Text>;
  return Custom ? <Custom>{content}</Custom> : content;
});

export function Paragraph({ block: { text, isOpen = false } }: { readonly block: Block }): ReactElement[] {
  const parts = useIncremental<string[]>((before) => splitParagraph(text, before));
  return parts.map((part, index) => (
    <Part key={index} text={part} isOpen={isOpen && index === parts.length - 1} />
  ));
}
