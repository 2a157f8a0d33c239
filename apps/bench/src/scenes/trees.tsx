import { type ReactElement, type ReactNode, useState } from 'react';
import {
  BORDER_COLOR,
  cell,
  counter,
  GRID,
  heading,
  listRow,
  PANEL_COUNT,
  panel,
  times,
  VIEWPORT_ROWS,
  word,
} from './content.ts';
import type { Button, Kit } from './kit.ts';

interface Props {
  kit: Kit;
}

export function useStep({ useAnyKey }: Kit): number {
  const [step, setStep] = useState(0);
  useAnyKey(() => setStep((previous) => previous + 1));
  return step;
}

export function grid({ Box }: Kit, renderCell: (index: number) => ReactNode): ReactNode {
  return times(GRID.rows, (row) => (
    <Box key={row} flexDirection="row">
      {times(GRID.columns, (column) => renderCell(row * GRID.columns + column))}
    </Box>
  ));
}

function textGrid(kit: Kit, step: number): ReactNode {
  return grid(kit, (index) => (
    <kit.Box key={index} width={GRID.cellWidth}>
      {kit.text(cell(index, step))}
    </kit.Box>
  ));
}

export function page({ Box }: Kit, top: ReactNode, body: ReactNode): ReactElement {
  return (
    <Box flexDirection="column">
      {top}
      {body}
    </Box>
  );
}

function Counter({ kit }: Props): ReactNode {
  return kit.text(counter(useStep(kit)));
}

function Table({ kit }: Props): ReactNode {
  return page(kit, kit.text(heading('table')), textGrid(kit, useStep(kit)));
}

function Paragraph({ kit }: Props): ReactNode {
  const [{ text }, setParagraph] = useState({ step: 0, text: word(0) });
  kit.useAnyKey(() =>
    setParagraph((last) => ({ step: last.step + 1, text: `${last.text} ${word(last.step + 1)}` })),
  );
  return kit.text({ text });
}

function list(kit: Kit, count: number): ReactElement {
  const rows = times(count, (index) => kit.text(listRow(index), index));
  return page(kit, kit.text(heading('scroll')), <kit.Scroller height={VIEWPORT_ROWS}>{rows}</kit.Scroller>);
}

function panels(kit: Kit): ReactNode {
  return times(PANEL_COUNT, (index) => (
    <kit.Box key={index} borderStyle="single" borderColor={BORDER_COLOR}>
      {kit.text(panel(index))}
    </kit.Box>
  ));
}

/** The React tree of a scene, made of one library's elements. */
export function sceneTree(scene: string, kit: Kit, HoverButton?: Button): ReactElement {
  if (scene === 'leaf') return page(kit, <Counter kit={kit} />, textGrid(kit, 0));
  if (scene === 'table') return <Table kit={kit} />;
  if (scene === 'scroll') return list(kit, 1000);
  if (scene === 'scroll10k') return list(kit, 10_000);
  if (scene === 'stream') return page(kit, panels(kit), <Paragraph kit={kit} />);
  if (scene === 'hover' && HoverButton) {
    const buttons = grid(kit, (index) => <HoverButton key={index} index={index} />);
    return page(kit, kit.text(heading('hover')), buttons);
  }
  throw new Error(`This program has no scene "${scene}".`);
}
