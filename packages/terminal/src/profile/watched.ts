/** A flat record that keeps its identity until a field changes, and then tells those who watch it. */
export class Watched<Value extends object> {
  readonly #watchers = new Set<() => void>();
  #value: Value;

  constructor(value: Value) {
    this.#value = value;
  }

  get value(): Value {
    return this.#value;
  }

  get isWatched(): boolean {
    return this.#watchers.size > 0;
  }

  watch(onChange: () => void): () => void {
    const watcher = (): void => onChange();
    this.#watchers.add(watcher);
    return () => void this.#watchers.delete(watcher);
  }

  set(value: Value): void {
    const names = Object.keys(value) as (keyof Value)[];
    if (names.every((name) => value[name] === this.#value[name])) return;
    this.#value = value;
    this.announce();
  }

  announce(): void {
    for (const watcher of [...this.#watchers]) watcher();
  }
}
