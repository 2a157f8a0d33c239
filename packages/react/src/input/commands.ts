import { type Element, Observers, type Shortcut } from '@inkpaw/scene';
import { identifyBinding, readSequence } from './bindings.ts';

/** A command that is active now. */
export interface Command {
  readonly id: string;
  readonly title: string;
  readonly group: string | undefined;
  /** The bindings that run it, after the keymap. One that another command has taken is left out. */
  readonly keys: readonly string[];
  readonly run: () => void;
}

/** What a `useCommand` has declared. */
export interface Declaration extends Command {
  /** Its place in a list. */
  readonly order: number;
  /** Of two commands with one id or key, the higher wins. */
  readonly priority: number;
  /** Its keys come from a keymap, and so win over any default. */
  readonly isRebound: boolean;
  layer(): Element | undefined;
}

const isSameCommand = (a: Command, b: Command | undefined): boolean =>
  a.run === b?.run &&
  JSON.stringify([a.id, a.title, a.group, a.keys]) === JSON.stringify([b.id, b.title, b.group, b.keys]);

const areSame = <Item>(
  a: readonly Item[],
  b: readonly Item[],
  isSame: (a: Item, b: Item | undefined) => boolean,
): boolean => a.length === b.length && a.every((each, at) => isSame(each, b[at]));

/** One declaration for each id, strongest first. */
function strongest(declarations: readonly Declaration[]): Declaration[] {
  const ids = new Set<string>();
  return declarations
    .toSorted((a, b) => b.priority - a.priority)
    .filter(({ id }) => !ids.has(id) && ids.add(id))
    .sort((a, b) => Number(b.isRebound) - Number(a.isRebound));
}

/** An app's commands, and which of them has each key. */
export class Commands {
  readonly #declarations = new Set<Declaration>();
  readonly #changes = new Observers();
  readonly #admits: (layer: Element | undefined) => boolean;
  #listed: readonly Command[] = [];
  /** The declarations that `#listed` was made from. */
  #listedFrom: readonly Declaration[] = [];

  constructor(admits: (layer: Element | undefined) => boolean) {
    this.#admits = admits;
  }

  /** The active commands that have a title. It is the same array until one of them changes. */
  get listed(): readonly Command[] {
    return this.#listed;
  }

  get hasKeys(): boolean {
    return [...this.#declarations].some(({ keys }) => keys.length > 0);
  }

  add(declaration: Declaration): () => void {
    this.#declarations.add(declaration);
    return () => this.#declarations.delete(declaration);
  }

  /** The active commands' keys. The first to run prevents the event, which stops the others. */
  shortcuts(): Shortcut[] {
    if (this.#declarations.size === 0) return [];
    return strongest(this.#admitted()).map(({ keys, run, layer }) => ({
      layer,
      sequences: () => keys.map(readSequence),
      run(event) {
        if (event.defaultPrevented) return;
        event.preventDefault();
        run();
      },
    }));
  }

  watch(watcher: () => void): () => void {
    return this.#changes.subscribe(watcher);
  }

  /** Brings `listed` up to date with the declarations and the open modal, if anyone is watching. */
  refresh(): void {
    if (this.#changes.isEmpty) return;
    // It runs after every commit, and few of them change anything here.
    const admitted = this.#admitted();
    if (areSame(admitted, this.#listedFrom, Object.is)) return;
    this.#listedFrom = admitted;
    const taken = new Set<string>();
    const claim = (binding: string): boolean => taken.size < taken.add(identifyBinding(binding)).size;
    const listed = strongest(admitted)
      .map((command) => ({ ...command, keys: command.keys.filter(claim) }))
      .filter(({ title }) => title !== '')
      .sort((a, b) => a.order - b.order)
      .map(({ id, title, group, keys, run }) => ({ id, title, group, keys, run }));
    if (areSame(listed, this.#listed, isSameCommand)) return;
    this.#listed = listed;
    this.#changes.notify();
  }

  #admitted(): Declaration[] {
    return [...this.#declarations].filter(({ layer }) => this.#admits(layer()));
  }
}
