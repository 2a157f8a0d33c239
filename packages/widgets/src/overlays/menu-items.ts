import { measureText } from 'inkpaw';
import { checkList, type OptionValue, readOption } from '../state/options.ts';

/** A row of a menu that can be chosen. */
interface MenuAction<Value extends OptionValue> {
  readonly value: Value;
  /** The value by default. */
  readonly label?: string;
  readonly disabled?: boolean;
  /** A hint shown at the right, such as `Ctrl+S`. Bind the key itself with `useKey`. */
  readonly shortcut?: string;
  /** Shows a tick, or room for one. */
  readonly checked?: boolean;
  /** Warns that it destroys something. */
  readonly danger?: boolean;
  /** Called when it is chosen, before the menu's own `onSelect`. */
  readonly onSelect?: () => void;
}

/** A row of a menu that opens another. */
interface Submenu<Value extends OptionValue> {
  readonly label: string;
  readonly items: readonly MenuItem<Value>[];
  readonly disabled?: boolean;
}

/** A row of a `Menu` or `ContextMenu`: a value that is its own label, an action, a submenu or a line. */
export type MenuItem<Value extends OptionValue = string> =
  Value | MenuAction<Value> | Submenu<Value> | { readonly separator: true };

/** A row as a popup list shows it. */
export interface Row {
  readonly label: string;
  readonly disabled: boolean;
  readonly isSeparator?: boolean;
  readonly shortcut?: string;
  readonly checked?: boolean;
  readonly danger?: boolean;
  /** Reads the rows of its submenu, which waits until that opens. */
  readonly submenu?: () => readonly Row[];
  readonly run?: () => void;
}

export function readMenu<Value extends OptionValue>(
  items: readonly MenuItem<Value>[],
  name: string,
  onSelect: ((value: Value) => void) | undefined,
): Row[] {
  checkList(items, name);
  return items.map((item): Row => {
    const isObject = typeof item === 'object' && item !== null;
    if (isObject && 'separator' in item) return { label: '', disabled: true, isSeparator: true };
    if (isObject && 'items' in item) {
      const { label, disabled } = readOption({ value: item.label, disabled: item.disabled }, name);
      return { label, disabled, submenu: () => readMenu(item.items, name, onSelect) };
    }
    const { value, label, disabled } = readOption(item, name);
    const { shortcut, checked, danger, onSelect: own }: Partial<MenuAction<Value>> = isObject ? item : {};
    const run = (): void => {
      own?.();
      onSelect?.(value);
    };
    return { label, disabled, shortcut, checked, danger, run };
  });
}

const PRINTABLE_ASCII = /^[ -~]*$/;

/** The cells that the widest of the rows' texts takes. */
export function widest<Item>(rows: readonly Item[], textOf: (row: Item) => string): number {
  let width = 0;
  for (const row of rows) {
    const text = textOf(row);
    if (text.length * 2 <= width) continue;
    width = Math.max(width, PRINTABLE_ASCII.test(text) ? text.length : measureText(text).width);
  }
  return width;
}
