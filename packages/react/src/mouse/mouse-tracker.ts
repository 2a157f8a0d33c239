import {
  clientRect,
  type Element,
  listen,
  type MouseHandlers,
  type MouseNeed,
  needOf,
  type Scene,
} from '@inkpaw/scene';
import type { App } from '../app/app.ts';
import { requestTracking } from '../hooks/use-attachment.ts';

/** What `useMouse` returns. Positions are `null` until the terminal has reported one. */
export interface MouseState {
  /** From the left of the app's live region. */
  readonly x: number | null;
  /** From the top of the app's live region. */
  readonly y: number | null;
  /** From the element's left. */
  readonly localX: number | null;
  /** From the element's top. */
  readonly localY: number | null;
  /** The pointer is on the element, or on something inside it. */
  readonly isOver: boolean;
  /** A button went down on the element and is still held. */
  readonly isPressed: boolean;
}

type Field = keyof MouseState;
type Reader<Value> = (pointer: Scene['pointer'], element: Element | undefined) => Value;

const position =
  (axis: 'x' | 'y', isLocal: boolean): Reader<number | null> =>
  (pointer, element) =>
    element && pointer.position ? pointer.position[axis] - (isLocal ? clientRect(element)[axis] : 0) : null;

const READERS: { readonly [Name in Field]: Reader<MouseState[Name]> } = {
  x: position('x', false),
  y: position('y', false),
  localX: position('x', true),
  localY: position('y', true),
  isOver: (pointer, element) => element !== undefined && pointer.hover.path.includes(element),
  isPressed: (pointer, element) => element !== undefined && pointer.isPressed(element),
};

/** Follows the pointer for one `useMouse`, asking for reports and renders only for the fields it reads. */
export class MouseTracker {
  handlers: MouseHandlers = {};
  readonly #app: App;
  readonly #rerender: () => void;
  /** The fields that have been read, each with the value that the component last knew. */
  readonly #known = new Map<Field, unknown>();
  #element: Element | undefined;
  #need: MouseNeed | undefined;
  #unsubscribe: (() => void) | undefined;
  #release: (() => void) | undefined;

  constructor(app: App, rerender: () => void) {
    this.#app = app;
    this.#rerender = rerender;
  }

  view(): MouseState {
    const tracker = this;
    return {
      get x() {
        return tracker.#read('x');
      },
      get y() {
        return tracker.#read('y');
      },
      get localX() {
        return tracker.#read('localX');
      },
      get localY() {
        return tracker.#read('localY');
      },
      get isOver() {
        return tracker.#read('isOver');
      },
      get isPressed() {
        return tracker.#read('isPressed');
      },
    };
  }

  attach(element: Element): () => void {
    this.#element = element;
    const remove = listen(element, this);
    this.resubscribe();
    this.onStateChange();
    return () => {
      this.#element = undefined;
      remove();
      this.resubscribe();
      this.onStateChange();
    };
  }

  /** Matches what is asked of the terminal and the pointer to what is read and handled now. */
  resubscribe(): void {
    const known = this.#known;
    const readsPosition = known.size > Number(known.has('isOver')) + Number(known.has('isPressed'));
    const need = this.#element && (readsPosition || known.has('isOver') ? 'motion' : needOf(this.handlers));
    this.#unsubscribe?.();
    this.#unsubscribe =
      need && readsPosition ? this.#app.scene.pointer.moves.subscribe(this.onStateChange) : undefined;
    if (need === this.#need) return;
    this.#release?.();
    this.#need = need;
    this.#release = need && requestTracking(this.#app, need);
  }

  readonly onStateChange = (): void => {
    let hasChanged = false;
    for (const [field, known] of this.#known) {
      const value = READERS[field](this.#app.scene.pointer, this.#element);
      if (value === known) continue;
      this.#known.set(field, value);
      hasChanged = true;
    }
    if (hasChanged) this.#rerender();
  };

  #read<Name extends Field>(field: Name): MouseState[Name] {
    const value = READERS[field](this.#app.scene.pointer, this.#element);
    if (!this.#known.has(field)) {
      this.#known.set(field, value);
      // The first read may come from a child or a handler, with no effect of the hook's to follow it.
      if (this.#element) queueMicrotask(() => this.resubscribe());
    }
    return value;
  }
}
