/** The callbacks that want to hear when one thing changes. */
export class Observers<Args extends unknown[] = []> {
  readonly #callbacks = new Set<(...args: Args) => void>();

  get isEmpty(): boolean {
    return this.#callbacks.size === 0;
  }

  /** Adds a callback until the returned function is called. */
  subscribe(callback: (...args: Args) => void): () => void {
    this.#callbacks.add(callback);
    return () => void this.#callbacks.delete(callback);
  }

  notify(...args: Args): void {
    if (!this.isEmpty) for (const callback of [...this.#callbacks]) callback(...args);
  }
}
