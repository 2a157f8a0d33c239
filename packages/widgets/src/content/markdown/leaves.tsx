import { Box, Text } from 'inkpaw';
import type { ReactElement } from 'react';
import { CodeLines, DEFAULT_TAB_WIDTH, useHighlighted, useMetrics } from '../code/code-lines.tsx';
import { RULE_BELOW } from '../rules.ts';
import { decodeEntities } from './entities.ts';
import { isMarkup, withoutStructure } from './html.ts';
import { renderInline } from './inline.tsx';
import type { Block, BlockOf } from './lex-blocks.ts';
import { lexInline } from './lex-inline.ts';
import { useSettings } from './settings.ts';

export function Heading({
  block: { text, level, isOpen },
}: {
  readonly block: BlockOf<'heading'>;
}): ReactElement {
  const style = useSettings();
  const { accent, border } = style.theme;
  const Custom = style.components.heading;
  const content = renderInline(lexInline(text, style.links, isOpen), style);
  if (Custom) {
    return (
      <Custom level={level}>
        <Text wrap="prose">{content}</Text>
      </Custom>
    );
  }
  return (
    <Box flexDirection="column" aria-role="heading" borderColor={border} {...(level === 1 && RULE_BELOW)}>
      <Text wrap="prose" bold color={level <= 2 ? accent : undefined} italic={level > 3}>
        {content}
      </Text>
    </Box>
  );
}

/** What there is to show of a block of HTML. A tag or comment that is still arriving is not part of it. */
export function htmlSource({ text, isOpen }: Block): string {
  const arrived = isOpen ? text.replace(/<!--(?:(?!-->)[\s\S])*$|<[^<>]*$/, '') : text;
  return isMarkup(arrived) ? withoutStructure(arrived) : arrived.trimEnd();
}

export function Html({ block }: { readonly block: Block }): ReactElement {
  const style = { ...useSettings(), keepsLines: true };
  const source = htmlSource(block);
  if (!isMarkup(block.text)) return <Text wrap="prose">{source}</Text>;
  if (block.text.includes('<pre'))
    return <Text wrap="hard">{decodeEntities(source.replace(/<\/?code[^<>]*>/g, ''))}</Text>;
  return <Text wrap="prose">{renderInline(lexInline(source, style.links, block.isOpen), style)}</Text>;
}

function CodeBlock({
  code,
  language,
}: {
  readonly code: string;
  readonly language: string | undefined;
}): ReactElement {
  const source = useHighlighted(code, language, useSettings().highlight);
  return <CodeLines source={source} metrics={useMetrics(DEFAULT_TAB_WIDTH)} />;
}

export function Fence({ block: { text, info } }: { readonly block: BlockOf<'code'> }): ReactElement {
  const { theme, components } = useSettings();
  const Custom = components.code;
  const language = info.split(/\s/)[0] || undefined;
  if (Custom) return <Custom language={language}>{text}</Custom>;
  // More than a language's name, such as a path, is there to be read.
  const caption = /^[\w#+-]*$/.test(info) ? undefined : info;
  return (
    <Box flexDirection="column" borderStyle={theme.borderStyle} borderColor={theme.border} paddingX={1}>
      {caption && <Text color={theme.muted}>{caption}</Text>}
      <CodeBlock code={text} language={language} />
    </Box>
  );
}
