import type { KeyboardEvent } from 'inkpaw';
import { type ReactElement, type ReactNode, useLayoutEffect, useMemo, useRef } from 'react';
import { type ControlProps, useControl } from '../state/use-control.ts';
import { useFormField } from '../state/use-form-field.ts';
import { useValue } from '../state/use-value.ts';
import { CollectionFrame } from './collection-frame.tsx';
import type { FrameProps } from './frame.ts';
import { isInView, rowAfterKey } from './row-keys.ts';
import { isBranch, type Outline, type TreeItem } from './tree-outline.ts';
import { ItemRow, NoteRow } from './tree-row.tsx';
import { useKeptInView } from './use-kept-in-view.ts';
import { type ChildLoader, useOutline } from './use-outline.ts';
import type { VirtualListHandle } from './virtual-list.tsx';

/** The props of `Tree`. */
export interface TreeProps<Item extends TreeItem = TreeItem> extends ControlProps, FrameProps {
  /** The top level. A string is a leaf. */
  readonly items: readonly (Item | string)[];
  /** Gives the children of an item with `hasChildren`, when it first opens. A failure shows in their place. */
  readonly loadChildren?: ChildLoader<Item>;
  /** The value of the selected item, or `null` for none. Makes the selection controlled. */
  readonly value?: string | null;
  readonly defaultValue?: string;
  /** The user has selected another item. */
  readonly onChange?: (value: string, item: Item) => void;
  /** The values of the open branches. Makes them controlled. */
  readonly expanded?: readonly string[];
  readonly defaultExpanded?: readonly string[];
  readonly onExpandedChange?: (expanded: readonly string[]) => void;
  /** Enter or a double click on a leaf. */
  readonly onActivate?: (item: Item) => void;
  /** Draws an item's label, as a string or `Text`. */
  readonly renderLabel?: (item: Item, state: { readonly isSelected: boolean }) => ReactNode;
  /** Shown when there are no items. */
  readonly emptyText?: string;
}

const NONE: readonly string[] = [];

/** The first item that can be selected, from a row onwards in one direction. */
function seek(outline: Outline, from: number, step: number): TreeItem | undefined {
  for (let index = from; index >= 0 && index < outline.count; index += step) {
    const row = outline.rowAt(index);
    if (row?.kind === 'item' && !row.item.disabled) return row.item;
  }
  return undefined;
}

/** Nested items that open and close. Only the rows in view are mounted, and children can load lazily. */
export function Tree<Item extends TreeItem = TreeItem>(props: TreeProps<Item>): ReactElement;
export function Tree(given: TreeProps): ReactElement {
  const props = useFormField(given, null);
  const { items, loadChildren, value, defaultValue, onChange, onActivate, renderLabel, ...rest } = props;
  const { expanded, defaultExpanded, onExpandedChange, emptyText = 'No items', ...frame } = rest;
  const control = useControl(frame);
  const { isFocused, isDisabled: disabled } = control;
  const list = useRef<VirtualListHandle>(null);
  const [selected, setSelected] = useValue<string | null>({ value, defaultValue }, null);
  const [openValues, setOpenValues] = useValue(
    { value: expanded, defaultValue: defaultExpanded, onChange: onExpandedChange },
    NONE,
  );
  const open = useMemo(() => new Set(openValues), [openValues]);
  const { outline, retry } = useOutline(items, open, loadChildren);
  const current = useMemo(() => outline.indexOf(selected), [outline, selected]);

  useKeptInView(list, selected ?? undefined, current);
  const isShown = current >= 0;
  useLayoutEffect(() => {
    if (isShown) list.current?.scrollToIndex(current);
  }, [selected, isShown]);

  const select = (item: TreeItem | undefined): void => {
    if (!item || item.disabled || item.value === selected) return;
    setSelected(item.value);
    onChange?.(item.value, item);
  };
  const toggle = (item: TreeItem): void => {
    if (!isBranch(item)) return;
    const isOpen = open.has(item.value);
    if (!isOpen) retry(item.value);
    setOpenValues(isOpen ? openValues.filter((other) => other !== item.value) : [...openValues, item.value]);
  };

  const actOn = (event: KeyboardEvent): boolean => {
    const target = event.ctrl ? undefined : rowAfterKey(event, current, outline.count, list.current);
    if (target !== undefined) {
      const step = event.key === 'home' || target > current ? 1 : -1;
      const item = seek(outline, target, step) ?? seek(outline, target, -step);
      if ((!item || item.value === selected) && isInView(target, list.current)) return false;
      // At either end the view still moves, to show a note or a disabled item there.
      if (item?.value === selected) list.current?.scrollToIndex(target);
      select(item);
      return true;
    }
    const index = Math.max(0, current);
    const row = outline.rowAt(index);
    if (row?.kind !== 'item' || row.item.disabled || !event.matches('left', 'right', 'enter', 'space'))
      return false;
    const { item, parent } = row;
    const isOpen = isBranch(item) && open.has(item.value);
    const opensOrActivates = isBranch(item) || (event.matches('enter') && onActivate !== undefined);
    const acts = event.matches('left') ? isOpen || parent !== undefined : opensOrActivates;
    if (!acts && item.value === selected) return false;
    select(item);
    if (event.matches('left') && !isOpen) select(parent?.item);
    else if (event.matches('right') && isOpen) {
      if (outline.rowAt(index + 1)?.kind === 'item') select(seek(outline, index + 1, 1));
      else retry(item.value);
    } else if (event.matches('enter') && !isBranch(item)) onActivate?.(item);
    else toggle(item);
    return true;
  };

  const renderRow = (index: number): ReactNode => {
    const row = outline.rowAt(index);
    if (!row) return null;
    if (row.kind !== 'item') {
      return <NoteRow row={row} onRetry={disabled ? undefined : () => retry(row.parent?.item.value ?? '')} />;
    }
    const { item, depth } = row;
    const isDisabled = disabled || item.disabled === true;
    const isSelected = index === current;
    return (
      <ItemRow
        {...{ item, depth, isSelected, isDisabled }}
        isOpen={isBranch(item) && open.has(item.value)}
        isFocused={isFocused && index === Math.max(0, current)}
        onContextMenu={() => isDisabled || select(item)}
        onClick={({ clickCount }) => {
          if (isDisabled) return;
          select(item);
          // The second click of a double one must not close what the first opened.
          if (clickCount !== 2) toggle(item);
          else if (!isBranch(item)) onActivate?.(item);
        }}
      >
        {renderLabel ? renderLabel(item, { isSelected }) : (item.label ?? item.value)}
      </ItemRow>
    );
  };

  return (
    <CollectionFrame
      {...frame}
      {...{ control, emptyText }}
      listRef={list}
      count={outline.count}
      renderItem={renderRow}
      getKey={(index) => outline.keyAt(index)}
      aria-role="tree"
      onKeyDown={(event) => {
        if (actOn(event)) event.preventDefault();
      }}
    />
  );
}
