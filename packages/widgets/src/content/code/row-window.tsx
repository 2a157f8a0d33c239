import { Box, type DOMElement, useBoxWidth, useSelection, useVisibleRows } from 'inkpaw';
import { type ReactElement, type ReactNode, useMemo, useRef } from 'react';
import { GROUP_SIZE, Group } from '../grouped.tsx';
import { useIncremental } from '../use-incremental.ts';

/** Up to this many rows are all mounted. */
const MOST_PLAIN_ROWS = 128;
/** How many groups stay mounted for the sake of a selection. */
const MOST_HELD_GROUPS = 64;

interface RowWindowProps<Row> {
  readonly count: number;
  /** A row that has not changed must be the same object. */
  readonly rowAt: (index: number) => Row;
  /** The cells that a row takes at a width. Heights are worked out again when this is another function. */
  readonly heightAt: (index: number, width: number) => number;
  readonly render: (row: Row, index: number) => ReactNode;
  /** A row to keep mounted wherever the view is. */
  readonly keep?: number;
}

/** Groups from `first` through `last`. */
interface Range {
  readonly first: number;
  readonly last: number;
}

/** The groups that a render mounted, and what it went by. */
interface Shown {
  readonly range: Range;
  readonly held: Range | undefined;
  readonly width: number | undefined;
  readonly visible: object | undefined;
}

const isIn = (range: Range | undefined, group: number): boolean =>
  range !== undefined && group >= range.first && group <= range.last;

/** The top of each group, and then the bottom of the last. */
function groupEdges(count: number, heightAt: (index: number) => number): number[] {
  const edges = [0];
  let bottom = 0;
  for (let index = 0; index < count; index++) {
    bottom += heightAt(index);
    if ((index + 1) % GROUP_SIZE === 0 || index === count - 1) edges.push(bottom);
  }
  return edges;
}

/**
 * A column of rows at its full height, of which only those that show are mounted. Unlike `VirtualList` it does
 * not scroll: it follows whatever views are around it, and blanks of the exact height stand for the rest.
 */
export function RowWindow<Row>({ count, rowAt, heightAt, render, keep }: RowWindowProps<Row>): ReactElement {
  const isLong = count > MOST_PLAIN_ROWS;
  const box = useRef<DOMElement>(null);
  const width = useBoxWidth(box, { isActive: isLong });
  const visible = useVisibleRows(box, { isActive: isLong });
  const hasSelection = useSelection({ isActive: isLong }).text !== '';
  const edges = useMemo(
    () => groupEdges(count, (index) => (width === undefined ? 1 : heightAt(index, width))),
    [count, heightAt, width],
  );
  const groupAt = (y: number): number => edges.findLastIndex((edge) => edge <= y);

  const range = useIncremental<Range>((before) => {
    if (!isLong) return { first: 0, last: MOST_PLAIN_ROWS / GROUP_SIZE - 1 };
    if (!visible) return before ?? { first: 0, last: 0 };
    const now = { first: groupAt(visible.top), last: groupAt(visible.bottom) };
    const wanted = visible.top < visible.bottom ? now : undefined;
    if (!hasSelection || !before || before.last < before.first) return wanted ?? { first: 0, last: -1 };
    // Text that is unmounted cannot be copied.
    const both = {
      first: Math.min(before.first, (wanted ?? before).first),
      last: Math.max(before.last, (wanted ?? before).last),
    };
    return both.last - both.first < MOST_HELD_GROUPS ? both : (wanted ?? before);
  });

  // At a new width the blanks change, and `visible` is out of date until the view has followed what the reader
  // sees. It can only follow rows that stay mounted.
  const { held } = useIncremental<Shown>((before) => {
    const isRewrapped = before?.width !== undefined && before.width !== width;
    const held = isRewrapped ? before.range : before?.visible === visible ? before?.held : undefined;
    return { range, width, visible, held };
  });

  const children: ReactElement[] = [];
  const groupCount = edges.length - 1;
  const kept = Math.floor((keep ?? -1) / GROUP_SIZE);
  let done = 0;
  const skipTo = (group: number): void => {
    const height = (edges[group] ?? 0) - (edges[done] ?? 0);
    if (height > 0)
      children.push(<Box key={`blank ${done}`} overflowAnchor="none" flexShrink={0} height={height} />);
  };
  for (let group = 0; group < groupCount; group++) {
    if (!isIn(range, group) && !isIn(held, group) && group !== kept) continue;
    skipTo(group);
    const start = group * GROUP_SIZE;
    const items: Row[] = [];
    for (let index = start; index < Math.min(count, start + GROUP_SIZE); index++) items.push(rowAt(index));
    children.push(<Group key={group} items={items} start={start} render={render} />);
    done = group + 1;
  }
  skipTo(groupCount);

  return (
    <Box ref={box} flexDirection="column" flexShrink={0} width={isLong ? '100%' : undefined}>
      {children}
    </Box>
  );
}
