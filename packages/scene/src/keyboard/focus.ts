import { Observers } from '../events/observers.ts';
import type { Layers } from '../layout/layers.ts';
import type { Painter } from '../paint/painter.ts';
import { overflows } from '../scroll/scrolling.ts';
import { isShown, pathOf } from '../tree/ancestry.ts';
import type { Element } from '../tree/element.ts';
import { inTabOrder } from './tab-order.ts';

/** One place that the focus can be. */
export interface Focusable {
  readonly id: string;
  readonly autoFocus: boolean;
  isActive: boolean;
  /** A scroll view takes the focus only to be scrolled by keys: when it overflows and holds no focusable. */
  readonly isScrollView?: boolean;
  /** The element it is tied to, if any. */
  element(): Element | undefined;
  /** The layer that it was declared in, if any. */
  layer(): Element | undefined;
}

/** Who has the keyboard: Tab order, and the trap that a modal layer sets. */
export class Focus {
  readonly changes = new Observers();
  activeId: string | undefined;
  isEnabled = true;
  readonly #layers: Layers;
  readonly #painter: Painter;
  readonly #entries = new Set<Focusable>();
  /** The open modal layers, each with who had the focus before it. */
  readonly #traps: { readonly layer: Element; readonly previousId: string | undefined }[] = [];

  constructor(layers: Layers, painter: Painter) {
    this.#layers = layers;
    this.#painter = painter;
  }

  /** The element that keys start from. */
  get element(): Element | undefined {
    const element = this.#find(this.activeId)?.element();
    return element?.isConnected ? element : undefined;
  }

  add(entry: Focusable): () => void {
    this.followModal();
    this.#entries.add(entry);
    const trap = this.#traps.at(-1);
    const holder = this.#find(this.activeId);
    // A modal takes the focus for its first focusable, until one asks for it. Parents mount after children.
    const comesFirst = entry.autoFocus || entry.element()?.contains(holder?.element());
    const isWanted = holder ? trap && !holder.autoFocus && comesFirst : trap || entry.autoFocus;
    if (isWanted && this.isEnabled && this.#canFocus(entry) && !entry.isScrollView) this.#set(entry);
    return () => {
      this.#entries.delete(entry);
      if (this.activeId === entry.id) this.blur();
    };
  }

  setActive(entry: Focusable, isActive: boolean): void {
    entry.isActive = isActive;
    if (!isActive && this.activeId === entry.id) this.blur();
  }

  setEnabled(isEnabled: boolean): void {
    this.isEnabled = isEnabled;
    if (!isEnabled) this.blur();
  }

  focus(id: string): void {
    this.followModal();
    const entry = this.#find(id);
    if (entry && this.#canFocus(entry)) this.#set(entry);
  }

  blur(): void {
    this.#set(undefined);
  }

  /** Moves to the next or the previous focusable, wrapping around. */
  step(direction: 1 | -1): void {
    this.followModal();
    const entries = inTabOrder(this.#entries);
    if (direction === -1) entries.reverse();
    const start = entries.findIndex((entry) => entry.id === this.activeId) + 1;
    const next = [...entries.slice(start), ...entries.slice(0, start)].find(
      (entry) => this.#canFocus(entry) && !this.#holdsFocusable(entry),
    );
    if (next) this.#set(next);
  }

  /** Focuses the nearest focusable around a pressed element. It stays put: the pointer is on it. */
  focusAround(target: Element): void {
    if (!this.isEnabled) return;
    const entries = [...this.#entries].filter((entry) => this.#canFocus(entry));
    const around = pathOf(target).flatMap((element) =>
      entries.filter((entry) => entry.element() === element),
    );
    const nearest = around.find((entry) => !entry.isScrollView) ?? around[0];
    if (nearest) this.#set(nearest, false);
  }

  /** Moves the focus into a modal layer that has opened, and gives it back when that closes. */
  followModal(): void {
    const layers = this.#layers;
    layers.arrange();
    const traps = this.#traps;
    let closed: (typeof traps)[number] | undefined;
    while (
      traps.length > 0 &&
      !layers.shown.some((layer) => layer.element === traps.at(-1)?.layer && layer.props.modal)
    ) {
      closed = traps.pop();
    }
    const isOpening = layers.modal !== undefined && layers.modal !== traps.at(-1)?.layer;
    if (layers.modal && isOpening) {
      traps.push({ layer: layers.modal, previousId: closed ? closed.previousId : this.activeId });
      const inside = inTabOrder(this.#entries).filter(
        (entry) => this.#canFocus(entry) && !entry.isScrollView,
      );
      this.#set(inside.find((entry) => entry.autoFocus) ?? inside[0]);
    } else if (closed) {
      const previous = this.#find(closed.previousId);
      this.#set(previous && this.#canFocus(previous) ? previous : undefined, false);
    }
  }

  #find(id: string | undefined): Focusable | undefined {
    if (id !== undefined) for (const entry of this.#entries) if (entry.id === id) return entry;
    return undefined;
  }

  #canFocus(entry: Focusable): boolean {
    const element = entry.element();
    if (!entry.isActive || (element && !isShown(element))) return false;
    if (entry.isScrollView && element && !overflows(element)) return false;
    return this.#layers.admits(element ?? entry.layer());
  }

  #holdsFocusable(entry: Focusable): boolean {
    const view = entry.isScrollView ? entry.element() : undefined;
    if (!view) return false;
    return [...this.#entries].some((other) => {
      const element = other.isActive && !other.isScrollView ? other.element() : undefined;
      return element !== undefined && (view.contains(element) || element.contains(view));
    });
  }

  #set(entry: Focusable | undefined, reveals = true): void {
    if (entry?.id === this.activeId) return;
    this.activeId = entry?.id;
    const { element } = this;
    this.#painter.showFocus(element);
    if (reveals) element?.scrollIntoView();
    this.changes.notify();
  }
}
