import { Box } from 'inkpaw';
import { memo, type ReactElement, type ReactNode } from 'react';

/**
 * Siblings are mounted in groups of this many, so that React passes over a group that is unchanged. It is
 * enough for layout to count the group as a long column, and to lay out only the child that changed.
 */
export const GROUP_SIZE = 32;

interface GroupProps<Item> {
  readonly items: readonly Item[];
  /** The index of the first of them in the whole list. */
  readonly start: number;
  /** Returns an element with a key. Every item renders again when this is another function. */
  readonly render: (item: Item, index: number) => ReactNode;
}

export const haveSameItems = <Item,>(one: readonly Item[], other: readonly Item[]): boolean =>
  one.length === other.length && one.every((item, index) => item === other[index]);

function GroupContent<Item>({ items, start, render }: GroupProps<Item>): ReactNode {
  const children = items.map((item, index) => render(item, start + index));
  // Most lists are short, and need no box of their own.
  if (start === 0) return children;
  return (
    <Box flexDirection="column" flexShrink={0}>
      {children}
    </Box>
  );
}

/** A run of siblings in a column, which renders again only when one of its items is another object. */
export const Group = /* @__PURE__ */ memo(
  GroupContent,
  (one, other) => one.render === other.render && haveSameItems(one.items, other.items),
) as typeof GroupContent;

/** The children of a column, where changing the last few costs the same however many there are. */
export function Grouped<Item>({ items, render }: Omit<GroupProps<Item>, 'start'>): ReactElement[] {
  const groups: ReactElement[] = [];
  for (let start = 0; start < items.length; start += GROUP_SIZE) {
    groups.push(
      <Group key={start} items={items.slice(start, start + GROUP_SIZE)} start={start} render={render} />,
    );
  }
  return groups;
}
