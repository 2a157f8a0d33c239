import type { Element, Scene } from '@inkpaw/scene';

/** A hook that hears input, unless a modal layer shuts out the layer it was declared in. */
export interface Subscriber<Payload> {
  layer(): Element | undefined;
  receive(payload: Payload): void;
}

/** The hooks that hear one kind of input. */
export class Broadcast<Payload> {
  readonly #subscribers = new Set<Subscriber<Payload>>();

  get isEmpty(): boolean {
    return this.#subscribers.size === 0;
  }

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
