import { useSyncExternalStore } from 'react';

/** Mutable state that components can follow with `useChanges`. */
export class Observable {
  readonly #listeners = new Set<() => void>();
  #version = 0;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  readonly version = (): number => this.#version;

  protected changed(): void {
    this.#version++;
    for (const listener of this.#listeners) listener();
  }
}

const CONSTANT = new Observable();

/** Renders the component again whenever `subject` changes. */
export function useChanges(subject: Observable = CONSTANT): void {
  useSyncExternalStore(subject.subscribe, subject.version);
}
