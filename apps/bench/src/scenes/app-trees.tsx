// The scenes that run layout as real apps do.
import { memo, type ReactElement, type ReactNode, useState } from 'react';
import {
  cell,
  chatWidth,
  counter,
  DRAFT,
  flexText,
  GRID,
  MARKDOWN,
  MESSAGE_COUNT,
  markdownWord,
  message,
  RESIZED_COUNT,
  times,
  VIEWPORT_ROWS,
  WINDOW,
} from './content.ts';
import type { AppKit, Kit } from './kit.ts';
import { grid, page, useStep } from './trees.tsx';

interface Props {
  kit: AppKit;
}

export const Message = memo(function Message({ kit, index }: { kit: Kit; index: number }): ReactNode {
  const { label, body } = message(index);
  return (
    <kit.Box flexDirection="column" flexShrink={0}>
      {kit.text(label)}
      {kit.text(body)}
    </kit.Box>
  );
});

function chat(kit: AppKit, step: number, width: number, rows: ReactNode): ReactElement {
  return page(
    kit,
    kit.text(counter(step)),
    <kit.Chat width={width} height={VIEWPORT_ROWS}>
      {rows}
    </kit.Chat>,
  );
}

function Growing({ kit, atTop }: Props & { atTop: boolean }): ReactNode {
  const step = useStep(kit);
  const count = MESSAGE_COUNT + step;
  const rows = times(count, (at) => {
    const index = atTop ? count - 1 - at : at;
    return <Message key={index} kit={kit} index={index} />;
  });
  return chat(kit, step, WINDOW.columns, rows);
}

function Resized({ kit }: Props): ReactNode {
  const step = useStep(kit);
  const rows = times(RESIZED_COUNT, (index) => <Message key={index} kit={kit} index={index} />);
  return chat(kit, step, chatWidth(step), rows);
}

function Pages({ kit }: Props): ReactNode {
  const step = useStep(kit);
  const boxed = (index: number): ReactNode => (
    <kit.Box key={index} width={GRID.cellWidth}>
      {kit.text(cell(index, step))}
    </kit.Box>
  );
  return page(
    kit,
    kit.text(counter(step)),
    <kit.Box key={step} flexDirection="column">
      {grid(kit, boxed)}
    </kit.Box>,
  );
}

function Flex({ kit }: Props): ReactNode {
  const step = useStep(kit);
  return page(
    kit,
    kit.text(counter(step)),
    grid(kit, (index) => kit.text(flexText(index, step), index)),
  );
}

function Streamed({ kit }: Props): ReactNode {
  const [{ step, text }, setReply] = useState({ step: 0, text: MARKDOWN + markdownWord(0).trim() });
  kit.useAnyKey(() =>
    setReply((last) => ({ step: last.step + 1, text: last.text + markdownWord(last.step + 1) })),
  );
  return chat(kit, step, WINDOW.columns, kit.Markdown && <kit.Markdown>{text}</kit.Markdown>);
}

/** The React tree of one of these scenes, or `undefined` for any other. */
export function appTree(scene: string, kit: AppKit): ReactElement | undefined {
  if (scene === 'append' || scene === 'prepend') return <Growing kit={kit} atTop={scene === 'prepend'} />;
  if (scene === 'resize') return <Resized kit={kit} />;
  if (scene === 'page') return <Pages kit={kit} />;
  if (scene === 'flex') return <Flex kit={kit} />;
  if (scene === 'markdown') return <Streamed kit={kit} />;
  return scene === 'typing' && kit.Editor ? <kit.Editor text={DRAFT} height={VIEWPORT_ROWS} /> : undefined;
}
