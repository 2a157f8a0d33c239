import { useEffect, useMemo, useRef, useState } from 'react';
import { type Load, Outline, type TreeItem, type TreeNode } from './tree-outline.ts';

export type ChildLoader<Item> = (
  item: Item,
) => readonly (Item | string)[] | PromiseLike<readonly (Item | string)[]>;

async function load(item: TreeItem, loadChildren: ChildLoader<TreeItem> | undefined): Promise<Load> {
  try {
    if (!loadChildren) throw new Error('This item has hasChildren, but the Tree has no loadChildren.');
    const children = await loadChildren(item);
    if (!Array.isArray(children)) throw new Error('loadChildren must give an array.');
    return { status: 'loaded', children };
  } catch (error) {
    return { status: 'failed', message: error instanceof Error ? error.message : String(error) };
  }
}

/** A tree's rows. Each lazy branch is loaded once, when it first shows open; `retry` forgets a failure. */
export function useOutline(
  items: readonly TreeNode[],
  expanded: ReadonlySet<string>,
  loadChildren: ChildLoader<TreeItem> | undefined,
): { outline: Outline; retry: (value: string) => void } {
  const [loads, setLoads] = useState<ReadonlyMap<string, Load>>(new Map());
  const asked = useRef(new Set<string>()).current;
  const outline = useMemo(() => new Outline(items, expanded, loads), [items, expanded, loads]);

  useEffect(() => {
    for (const item of outline.unloaded) {
      if (asked.has(item.value)) continue;
      asked.add(item.value);
      void load(item, loadChildren).then((result) => setLoads((old) => new Map(old).set(item.value, result)));
    }
  });

  const retry = (value: string): void => {
    if (loads.get(value)?.status !== 'failed') return;
    asked.delete(value);
    setLoads((old) => new Map([...old].filter(([key]) => key !== value)));
  };
  return { outline, retry };
}
