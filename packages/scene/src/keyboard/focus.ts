// Who has the keyboard. The focus moves because someone moves it (Tab, a press, `focus(id)`, a modal layer),
// is dropped (Escape), or is lost: its holder is hidden, disabled or removed. A lost focus leaves a bookmark.
// The next Tab goes on from the bookmark, as in a browser, and if the holder comes back before anything else
// has had the focus, it gets it back. A focusable with no element leaves none, which is Ink's behaviour.
import { Observers } from '../events/observers.ts';
import type { Layers } from '../layout/layers.ts';
import type { Painter } from '../paint/painter.ts';
import { overflows } from '../scroll/scrolling.ts';
import { closest, isShown, pathOf } from '../tree/ancestry.ts';
import type { Element } from '../tree/element.ts';
import { type Focusable, hasElement, isAvailable } from './focusable.ts';
import { inTabOrder, lastBefore, positionOf, type TreePosition } from './tab-order.ts';

interface Bookmark {
  readonly id: string;
  readonly element: Element | undefined;
  position: TreePosition | undefined;
}

/** An open modal layer, and where the focus was before it. */
interface Trap {
  readonly layer: Element;
  readonly previous: Bookmark | undefined;
}

const layerOf = (element: Element | undefined): Element | undefined =>
  closest(element, (node) => node.props.isLayer);

/** The focusables of a scene, and which of them has the keyboard. */
export class Focus {
  readonly changes = new Observers();
  activeId: string | undefined;
  isEnabled = true;
  readonly #layers: Layers;
  readonly #painter: Painter;
  readonly #entries = new Set<Focusable>();
  /** Each element with `autoFocus`, and whether it has been unable to take the focus since it last could. */
  readonly #autoFocused = new Map<Focusable, boolean>();
  readonly #traps: Trap[] = [];
  /** Who had the focus before it entered a layer that is not modal, such as a toast. */
  readonly #beforeLayer = new WeakMap<Element, string>();
  /** The holder, or the one who lost the focus. */
  #bookmark: Bookmark | undefined;
  /** Spares each key and frame a search through the buttons of a long transcript. */
  #lastHolder: Focusable | undefined;

  constructor(layers: Layers, painter: Painter) {
    this.#layers = layers;
    this.#painter = painter;
  }

  /** The element that keys start from. */
  get element(): Element | undefined {
    const element = this.#holder?.element();
    return element?.isConnected ? element : undefined;
  }

  /** The elements that could take the focus for their own sake, rather than to be scrolled. */
  get elements(): Element[] {
    return [...this.#entries].flatMap(
      (entry) => (entry.isActive && !entry.isScrollView && entry.element()) || [],
    );
  }

  /** Whether anything could take the focus, and so has a use for Tab and Escape. */
  get hasCandidates(): boolean {
    for (const entry of this.#entries) if (entry.isActive) return true;
    return false;
  }

  get #holder(): Focusable | undefined {
    const known = this.#lastHolder;
    if (!known || known.id !== this.activeId || !this.#entries.has(known))
      this.#lastHolder = this.#find(this.activeId);
    return this.#lastHolder;
  }

  add(entry: Focusable): () => void {
    this.#checkHolder();
    this.#entries.add(entry);
    const canFocus = this.#canFocus(entry);
    if (entry.autoFocus && hasElement(entry)) this.#autoFocused.set(entry, !canFocus);
    const trap = this.#traps.at(-1);
    const holder = this.#holder;
    // A modal takes the focus for its first focusable, until one asks for it. Parents mount after children.
    const comesFirst = entry.autoFocus || entry.element()?.contains(holder?.element());
    const isWanted = holder ? trap && !holder.autoFocus && comesFirst : trap || entry.autoFocus;
    if (canFocus && this.isEnabled) {
      if (!holder && this.#isBookmarked(entry)) this.#set(entry, false);
      else if (isWanted && !entry.isScrollView) this.#set(entry);
    }
    return () => {
      this.#entries.delete(entry);
      this.#autoFocused.delete(entry);
      if (this.activeId === entry.id) this.#lose();
    };
  }

  /** Acts on an entry's `isActive` having changed. */
  noteActive(entry: Focusable): void {
    if (!entry.isActive && this.activeId === entry.id) this.#lose();
  }

  setEnabled(isEnabled: boolean): void {
    this.isEnabled = isEnabled;
    if (!isEnabled) this.#set(undefined);
  }

  focus(id: string): void {
    this.#checkHolder();
    const entry = this.#find(id);
    if (entry && this.#canFocus(entry)) this.#set(entry);
  }

  /** Lets go of the focus, unless its holder keeps it, even through being disabled for a while. */
  drop(): void {
    if (!this.#find(this.#bookmark?.id)?.keepsFocus) this.#set(undefined);
  }

  /** Moves to the next or the previous focusable, wrapping around. */
  step(direction: 1 | -1): void {
    this.#checkHolder();
    const entries = inTabOrder(this.#entries);
    if (direction === -1) entries.reverse();
    const lostAt = this.activeId === undefined ? this.#bookmark?.position : undefined;
    const current = lostAt
      ? lastBefore(entries, lostAt, direction)
      : entries.findIndex(({ id }) => id === this.activeId);
    const next = [...entries.slice(current + 1), ...entries.slice(0, current + 1)].find(
      (entry) => this.#canFocus(entry) && !this.#holdsFocusable(entry),
    );
    if (next) this.#set(next);
  }

  /** Focuses the nearest focusable around a pressed element. It stays put: the pointer is on it. */
  focusAround(target: Element): void {
    if (!this.isEnabled) return;
    const path: readonly (Element | undefined)[] = pathOf(target);
    const around = [...this.#entries]
      .filter((entry) => path.includes(entry.element()) && this.#canFocus(entry))
      .sort((a, b) => path.indexOf(a.element()) - path.indexOf(b.element()));
    const nearest =
      around.find((entry) => !entry.isScrollView) ?? (this.#holder?.keepsFocus ? undefined : around[0]);
    if (nearest) this.#set(nearest, false);
  }

  /** Catches up with the tree after a commit. */
  update(): void {
    this.#checkHolder();
    if (this.activeId === undefined && this.#bookmark && this.isEnabled) {
      const heir = this.#findHeir(this.#bookmark);
      if (heir) this.#set(heir, false);
    }
    // A modal may open with nothing that can take the focus yet, as when it fades in.
    if (this.#traps.length > 0 && this.activeId === undefined && !this.#bookmark && this.isEnabled)
      this.#enterModal();
    for (const [entry, wasUnable] of this.#autoFocused) {
      if (!isAvailable(entry)) this.#autoFocused.set(entry, true);
      else if (wasUnable && this.#canFocus(entry)) {
        this.#autoFocused.set(entry, false);
        const holder = this.#holder;
        if (this.isEnabled && (!holder || (holder.isScrollView && entry.keepsFocus))) this.#set(entry);
      }
    }
  }

  /** Takes the focus from a holder that can no longer have it, or else moves the bookmark along with it. */
  #checkHolder(): void {
    this.#followTraps();
    const holder = this.#holder;
    if (!holder || !hasElement(holder)) return;
    const element = holder.element();
    if (!element || !isAvailable(holder)) this.#lose();
    else if (this.#bookmark) this.#bookmark.position = positionOf(element, this.#bookmark.position);
  }

  /** Who gets a lost focus: its holder, back again; who had it before a closed layer; or one who keeps it. */
  #findHeir({ position }: Bookmark): Focusable | undefined {
    const entries = [...this.#entries];
    const holder = entries.find((entry) => this.#isBookmarked(entry));
    const closedLayers = (position ?? [])
      .map(({ node }) => node)
      .filter((node) => node.props.isLayer && !isShown(node));
    const candidates = [
      holder,
      ...closedLayers.reverse().map((layer) => this.#find(this.#beforeLayer.get(layer))),
      ...(holder ? [] : entries.filter(({ keepsFocus }) => keepsFocus)),
    ];
    return candidates.find((entry) => entry && this.#canFocus(entry));
  }

  /** Moves the focus into a modal layer that has opened, and gives it back when that closes. */
  #followTraps(): void {
    const layers = this.#layers;
    layers.arrange();
    const traps = this.#traps;
    if (traps.length === 0 && !layers.modal) return;
    const isOpen = ({ layer }: Trap): boolean =>
      layers.shown.some(({ element, props }) => element === layer && props.modal);
    const [closed] = traps.splice(traps.findLastIndex(isOpen) + 1);
    if (layers.modal && layers.modal !== traps.at(-1)?.layer) {
      traps.push({ layer: layers.modal, previous: closed ? closed.previous : this.#bookmark });
      this.#enterModal();
    } else if (closed) {
      const previous = this.#find(closed.previous?.id);
      if (previous && this.#canFocus(previous)) this.#set(previous, false);
      else {
        this.#bookmark = closed.previous;
        this.#lose();
      }
    }
  }

  #enterModal(): void {
    const inside = inTabOrder(
      [...this.#entries].filter((entry) => this.#canFocus(entry) && !entry.isScrollView),
    );
    this.#set(inside.find((entry) => entry.autoFocus) ?? inside[0]);
  }

  #find(id: string | undefined): Focusable | undefined {
    if (id !== undefined) for (const entry of this.#entries) if (entry.id === id) return entry;
    return undefined;
  }

  /** A remounted component is known by its id, and one whose id has changed by its element. */
  #isBookmarked(entry: Focusable): boolean {
    const bookmark = this.#bookmark;
    if (!bookmark?.element || !hasElement(entry)) return false;
    return entry.id === bookmark.id || entry.element() === bookmark.element;
  }

  #canFocus(entry: Focusable): boolean {
    if (!isAvailable(entry)) return false;
    const element = entry.element();
    if (entry.isScrollView && element && !overflows(element)) return false;
    return this.#layers.admits(element ?? entry.layer());
  }

  #holdsFocusable(entry: Focusable): boolean {
    const view = entry.isScrollView ? entry.element() : undefined;
    if (!view) return false;
    return [...this.#entries].some((other) => {
      const element = isAvailable(other) && !other.isScrollView ? other.element() : undefined;
      return element !== undefined && (view.contains(element) || element.contains(view));
    });
  }

  #lose(): void {
    const bookmark = this.#bookmark;
    this.#set(undefined);
    this.#bookmark = bookmark?.position && bookmark;
  }

  #set(entry: Focusable | undefined, reveals = true): void {
    const element = entry?.element();
    const last = this.#bookmark;
    const layer = layerOf(element);
    if (layer && last && !last.position?.some(({ node }) => node === layer))
      this.#beforeLayer.set(layer, last.id);
    this.#bookmark = entry && { id: entry.id, element, position: element && positionOf(element) };
    if (entry?.id === this.activeId) return;
    this.activeId = entry?.id;
    this.#painter.showFocus(this.element);
    if (reveals) this.element?.scrollIntoView();
    this.changes.notify();
  }
}
