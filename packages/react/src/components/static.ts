import type { Styles } from '@inkpaw/scene';
import { createElement, type ReactElement, type ReactNode, useLayoutEffect, useState } from 'react';
import { StaticContext } from '../app/contexts.ts';
import { useHost } from './use-host.ts';

/** The props of `Static`. */
export interface StaticProps<Item> {
  /** Only items added at the end are rendered; changes to earlier ones are ignored. */
  readonly items: Item[];
  /** The styles of the box around the items. */
  readonly style?: Styles;
  /** Renders one item, with a `key`. */
  readonly children: (item: Item, index: number) => ReactNode;
}

/** Prints each item once, above the app, where it becomes part of the terminal's history. */
export function Static<Item>({ items, style, children: renderItem }: StaticProps<Item>): ReactElement {
  const [printed, setPrinted] = useState(0);
  useLayoutEffect(() => setPrinted(items.length), [items.length]);
  const children = items.slice(printed).map((item, index) => renderItem(item, printed + index));
  const props = {
    position: 'absolute',
    // Once its items are printed it takes no room, whatever its style.
    ...(children.length > 0 && style),
    flexDirection: style?.flexDirection ?? 'column',
    flexShrink: style?.flexShrink ?? 0,
    isStatic: true,
    hasItems: children.length > 0,
    children: createElement(StaticContext.Provider, { value: true }, children),
  } as const;
  return useHost('ink-box', props, undefined);
}
