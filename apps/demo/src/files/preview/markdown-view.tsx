import { type DOMElement, ScrollView, useFocus } from 'inkpaw';
import { Markdown } from 'inkpaw/widgets';
import { type ReactElement, useMemo, useRef } from 'react';
import { printableText } from '../text/printable.ts';
import type { TextFile } from '../text/text-file.ts';
import { PREVIEW } from './preview-frame.tsx';

export function MarkdownView({ file }: { readonly file: TextFile }): ReactElement {
  const ref = useRef<DOMElement>(null);
  useFocus({ ref, id: PREVIEW });
  const source = useMemo(() => {
    const rows = Array.from({ length: file.rowCount }, (_, index) => file.rowAt(index));
    return printableText(
      rows.map(({ text, lineNumber = 1 }) => (lineNumber > 1 ? `\n${text}` : text)).join(''),
    );
  }, [file, file.rowCount]);
  return (
    <ScrollView ref={ref} flexGrow={1} flexBasis={0} paddingX={1} userSelect="text">
      <Markdown>{source}</Markdown>
    </ScrollView>
  );
}
