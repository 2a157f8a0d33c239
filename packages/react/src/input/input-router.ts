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
import { type Element, KeyRouter, Observers, type Scene } from '@inkpaw/scene';
import type { Terminal } from '@inkpaw/terminal';
import { flushUpdates } from '../renderer/reconciler.ts';
import { RawMode } from './raw-mode.ts';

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

/** The hooks that hear one kind of input. */
export class Broadcast<Payload> {
  readonly #subscribers = new Set<Subscriber<Payload>>();

  subscribe(subscriber: Subscriber<Payload>): () => void {
    this.#subscribers.add(subscriber);
    return () => void this.#subscribers.delete(subscriber);
  }

  /** Returns whether anyone heard it. */
  send(layers: Scene['layers'], create: () => Payload): boolean {
    const admitted = [...this.#subscribers].filter((subscriber) => layers.admits(subscriber.layer()));
    if (admitted.length === 0) return false;
    const payload = create();
    for (const subscriber of admitted) subscriber.receive(payload);
    return true;
  }
}

interface InputOptions {
  readonly exitOnCtrlC?: boolean;
  readonly suspendOnCtrlZ?: boolean;
  readonly isScreenReaderEnabled?: boolean;
}

/** What the input needs of the app that it is for. */
interface Owner {
  flushState(): void;
  hasExited(): boolean;
  exit(): void;
  warn(message: string): void;
}

/** Sends each decoded event where it belongs, committing React's state between the discrete ones. */
export class InputRouter {
  readonly inputs = new Broadcast<InkInput>();
  readonly pastes = new Broadcast<string>();
  readonly keys: KeyRouter;
  readonly rawMode: RawMode;
  /** Told when `isWindowFocused` or `isMouseOn` changes. */
  readonly changes = new Observers();
  isWindowFocused = true;
  readonly #scene: Scene;
  readonly #terminal: Terminal;
  readonly #options: InputOptions;
  readonly #owner: Owner;
  #isMouseAllowed = true;

  constructor(scene: Scene, terminal: Terminal, options: InputOptions, owner: Owner) {
    this.#scene = scene;
    this.#terminal = terminal;
    this.#options = options;
    this.#owner = owner;
    this.keys = new KeyRouter(scene, isKey);
    this.rawMode = new RawMode(terminal);
    scene.pointer.unusedWheels.subscribe(() => terminal.releaseWheel());
  }

  /** Whether mouse reports reach the app. A screen reader's output has no layout to point at. */
  get isMouseOn(): boolean {
    return this.#isMouseAllowed && this.#terminal.isMouseSupported && !this.#options.isScreenReaderEnabled;
  }

  allowMouse(isAllowed: boolean): void {
    this.#isMouseAllowed = isAllowed;
    this.changes.notify();
  }

  /** Asks the terminal for no more reports than the tree listens for. */
  updateModes(): void {
    const { listeners, pointer } = this.#scene;
    const tracking = this.isMouseOn ? listeners.tracking : 'off';
    this.#terminal.setTracking(tracking);
    if (tracking === 'off' && pointer.position) pointer.leave();
    this.rawMode.setKeysWanted(listeners.wantsKeys);
  }

  route(events: readonly InputEvent[]): void {
    let wasContinuous = false;
    for (const event of events) {
      const isContinuous = event.kind === 'mouse' && event.action === 'move';
      if (!(isContinuous && wasContinuous)) this.#owner.flushState();
      wasContinuous = isContinuous;
      if (this.#owner.hasExited()) return;
      this.#route(event);
    }
    flushUpdates();
  }

  #route(event: InputEvent): void {
    const { pointer } = this.#scene;
    const terminal = this.#terminal;
    if (event.kind === 'key') this.#key(event);
    else if (event.kind === 'paste') this.#paste(event.text);
    else if (event.kind === 'refused') this.#owner.warn(event.message);
    else if (event.kind === 'focus') {
      this.isWindowFocused = event.focused;
      pointer.setWindowFocus(event.focused);
      this.changes.notify();
    } else if (event.kind === 'mouse' && this.isMouseOn) {
      // Without the origin a click could land on the wrong element, which is worse than on none.
      if (terminal.originRow === undefined) pointer.cancel();
      else pointer.handle(event, terminal.originRow);
    }
  }

  #key(event: KeyInput): void {
    const { exitOnCtrlC = true, suspendOnCtrlZ = false } = this.#options;
    const has = (binding: string, byte: string): boolean =>
      event.name === '' ? event.text.includes(byte) : event.ctrl && isKey(binding, event);
    if (exitOnCtrlC && has('ctrl+c', '\x03')) this.#owner.exit();
    else if (suspendOnCtrlZ && has('ctrl+z', '\x1a')) this.#terminal.stop();
    else if (!(event.name === 'escape' && isKey('escape', event) && this.#scene.pointer.cancelGesture()))
      this.#deliver(event);
  }

  #deliver(event: KeyInput): void {
    const isBroadcast = this.inputs.send(this.#scene.layers, () => toInkInput(event));
    if (event.action === 'release' || !this.keys.hasUseFor(event)) return;
    // `useInput` takes a run of text whole, as in Ink; elements and shortcuts take it key by key.
    for (const [index, key] of splitKeys(event).entries()) {
      if (index > 0) this.#owner.flushState();
      if (this.#owner.hasExited()) return;
      this.keys.handle(key, isBroadcast);
    }
  }

  #paste(text: string): void {
    const { layers } = this.#scene;
    if (!this.pastes.send(layers, () => text)) this.inputs.send(layers, () => pasteToInkInput(text));
  }
}
