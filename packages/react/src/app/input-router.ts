import { BoundedCache } from '@inkpaw/cells';
import {
  type Binding,
  type InkInput,
  type InputEvent,
  type KeyInput,
  matchesBinding,
  parseBinding,
  pasteToInkInput,
  splitKeys,
  toInkInput,
} from '@inkpaw/input';
import { type Element, KeyRouter } from '@inkpaw/scene';
import { flushUpdates } from '../renderer/reconciler.ts';
import type { App } from './app.ts';

/** A hook that hears input, unless a modal layer shuts out the layer it was declared in. */
export interface Subscriber<Payload> {
  layer(): Element | undefined;
  receive(payload: Payload): void;
}

const bindings = new BoundedCache<string, Binding>(1024);

/** Throws if the binding names no key. */
export const readBinding = (text: string): Binding =>
  bindings.get(text) ?? bindings.set(text, parseBinding(text));

export const isKey = (binding: string, key: KeyInput): boolean => matchesBinding(readBinding(binding), key);

/** Sends each decoded event where it belongs, committing React's state between the discrete ones. */
export class InputRouter {
  readonly inputs = new Set<Subscriber<InkInput>>();
  readonly pastes = new Set<Subscriber<string>>();
  readonly keys: KeyRouter;
  readonly windowFocusWatchers = new Set<() => void>();
  isWindowFocused = true;
  readonly #app: App;

  constructor(app: App) {
    this.#app = app;
    this.keys = new KeyRouter(app.scene, app.focus, isKey);
  }

  route(events: readonly InputEvent[]): void {
    const app = this.#app;
    let wasContinuous = false;
    for (const event of events) {
      const isContinuous = event.kind === 'mouse' && event.action === 'move';
      if (!(isContinuous && wasContinuous)) app.commit();
      wasContinuous = isContinuous;
      if (app.hasExited) return;
      this.#route(event);
    }
    flushUpdates();
  }

  #route(event: InputEvent): void {
    const { pointer, terminal, logs } = this.#app;
    if (event.kind === 'key') this.#key(event);
    else if (event.kind === 'paste') this.#paste(event.text);
    else if (event.kind === 'refused') logs.add('warn', event.message, 'inkpaw');
    else if (event.kind === 'focus') {
      this.isWindowFocused = event.focused;
      pointer.setWindowFocus(event.focused);
      for (const watcher of this.windowFocusWatchers) watcher();
    } else if (event.kind === 'mouse' && this.#app.isMouseOn) {
      // Without the origin a click could land on the wrong element, which is worse than on none.
      if (terminal.originRow === undefined) pointer.cancel();
      else pointer.handle(event, terminal.originRow);
    }
  }

  #key(event: KeyInput): void {
    const app = this.#app;
    const { exitOnCtrlC = true, suspendOnCtrlZ = false } = app.options;
    const has = (binding: string, byte: string): boolean =>
      event.name === '' ? event.text.includes(byte) : event.ctrl && isKey(binding, event);
    if (exitOnCtrlC && has('ctrl+c', '\x03')) app.exit();
    else if (suspendOnCtrlZ && has('ctrl+z', '\x1a')) app.terminal.stop();
    else if (!(event.name === 'escape' && isKey('escape', event) && app.pointer.cancelGesture()))
      this.#deliver(event);
  }

  #deliver(event: KeyInput): void {
    const app = this.#app;
    const listening = this.#admitted(this.inputs);
    if (listening.length > 0) {
      const input = toInkInput(event);
      for (const subscriber of listening) subscriber.receive(input);
    }
    if (event.action === 'release' || !this.keys.hasUseFor(event)) return;
    // `useInput` takes a run of text whole, as in Ink; elements and shortcuts take it key by key.
    for (const [index, key] of splitKeys(event).entries()) {
      if (index > 0) app.commit();
      if (app.hasExited) return;
      this.keys.handle(key, listening.length > 0);
    }
  }

  #paste(text: string): void {
    const takers = this.#admitted(this.pastes);
    for (const taker of takers) taker.receive(text);
    if (takers.length > 0) return;
    for (const subscriber of this.#admitted(this.inputs)) subscriber.receive(pasteToInkInput(text));
  }

  #admitted<Payload>(subscribers: Set<Subscriber<Payload>>): Subscriber<Payload>[] {
    const { layers } = this.#app.scene;
    const all = [...subscribers];
    return layers.modal ? all.filter((subscriber) => layers.admits(subscriber.layer())) : all;
  }
}
