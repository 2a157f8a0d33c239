import {
  type InkInput,
  type InputEvent,
  isModifierKey,
  type KeyInput,
  pasteToInkInput,
  splitKeys,
  toInkInput,
} from '@inkpaw/input';
import { KeyRouter, Observers, type Scene, type Shortcut } from '@inkpaw/scene';
import type { Terminal } from '@inkpaw/terminal';
import { urgently } from '../renderer/priority.ts';
import { flushUpdates } from '../renderer/reconciler.ts';
import { isKey } from './bindings.ts';
import { Broadcast } from './broadcast.ts';
import { Commands } from './commands.ts';
import { RawMode } from './raw-mode.ts';
import { TypingGuard } from './typing-guard.ts';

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
  readonly commands: Commands;
  readonly rawMode: RawMode;
  readonly typing: TypingGuard;
  /** Told when `isWindowFocused` or `isMouseOn` changes. */
  readonly changes = new Observers();
  isWindowFocused = true;
  readonly #scene: Scene;
  readonly #terminal: Terminal;
  readonly #options: InputOptions;
  readonly #owner: Owner;
  readonly #keys: KeyRouter;
  readonly #shortcuts = new Set<Shortcut>();
  #isMouseAllowed = true;
  /** Whether what changes now is the doing of an event. */
  #isRouting = false;

  constructor(scene: Scene, terminal: Terminal, options: InputOptions, owner: Owner) {
    this.#scene = scene;
    this.#terminal = terminal;
    this.#options = options;
    this.#owner = owner;
    const {
      layers,
      options: { clock },
    } = scene;
    this.commands = new Commands((layer) => layers.admits(layer));
    this.typing = new TypingGuard(clock, () => scene.focus.element);
    this.#keys = new KeyRouter(scene, {
      clock,
      matches: isKey,
      active: () =>
        [...this.#shortcuts].filter(({ layer }) => layers.admits(layer())).concat(this.commands.shortcuts()),
      act(work) {
        if (owner.hasExited()) return;
        urgently(work);
        owner.flushState();
      },
    });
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

  addShortcut(shortcut: Shortcut): () => void {
    this.#shortcuts.add(shortcut);
    return () => void this.#shortcuts.delete(shortcut);
  }

  /**
   * Call it when a hook stops listening. If that was the last, an Escape that the decoder still holds was
   * meant for a screen that has gone, and the next screen must not get it.
   */
  noteListenerLeft(): void {
    const { listeners, focus } = this.#scene;
    const hasHooks =
      !this.inputs.isEmpty || !this.pastes.isEmpty || this.#shortcuts.size > 0 || this.commands.hasKeys;
    if (!hasHooks && !listeners.wantsKeys && !focus.hasCandidates) this.#terminal.dropPendingEscape();
  }

  /** Catches up with the tree after a commit, and asks the terminal for no more reports than it listens for. */
  update(): void {
    const { listeners, pointer, layers } = this.#scene;
    this.typing.follow(layers.modal, this.#isRouting);
    urgently(() => this.commands.refresh());
    const tracking = this.isMouseOn ? listeners.tracking : 'off';
    this.#terminal.setTracking(tracking);
    if (tracking === 'off' && pointer.position) pointer.leave();
    this.rawMode.setKeysWanted(listeners.wantsKeys);
  }

  route(events: readonly InputEvent[]): void {
    let wasContinuous = false;
    try {
      for (const event of events) {
        const isContinuous = event.kind === 'mouse' && event.action === 'move';
        if (!(isContinuous && wasContinuous)) this.#owner.flushState();
        wasContinuous = isContinuous;
        if (this.#owner.hasExited()) return;
        this.#isRouting = true;
        this.#route(event);
      }
      if (wasContinuous) flushUpdates();
      else this.#owner.flushState();
    } finally {
      this.#isRouting = false;
    }
  }

  #route(event: InputEvent): void {
    const { pointer } = this.#scene;
    const terminal = this.#terminal;
    if (event.kind === 'mouse' && event.action === 'press') {
      this.#keys.cancelSequence();
      this.typing.stop();
    }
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
    if (this.typing.drops(event)) return;
    const isPress = event.action !== 'release';
    const isSplit = isPress && this.#keys.hasUseFor(event);
    const isBroadcast = this.inputs.send(this.#scene.layers, () => toInkInput(event));
    if (!isSplit) {
      if (isPress && !isModifierKey(event)) this.typing.note(event);
      return;
    }
    // `useInput` takes a run of text whole, as in Ink; elements and shortcuts take it key by key.
    for (const [index, key] of splitKeys(event).entries()) {
      if (index > 0) this.#owner.flushState();
      if (this.#owner.hasExited() || this.typing.drops(key)) return;
      // Shift going down, which kitty can report, is no break in a word or a sequence.
      if (!isModifierKey(key)) {
        this.typing.note(key);
        if (this.#keys.continueSequence(key)) continue;
      }
      this.#keys.handle(key, isBroadcast);
    }
  }

  #paste(text: string): void {
    const { layers } = this.#scene;
    this.#keys.cancelSequence();
    this.typing.notePaste(text);
    if (!this.pastes.send(layers, () => text)) this.inputs.send(layers, () => pasteToInkInput(text));
  }
}
