import { shared } from '../shared.ts';
import { isHangup } from './stream-traits.ts';

type Handler = (value: unknown) => void;

interface Relay {
  readonly handlers: Set<Handler>;
  readonly forward: Handler;
}

/**
 * Listens until the returned function is called. All terminals on a stream share one real listener, so
 * that Node never warns of a leak.
 */
export function listen(emitter: NodeJS.EventEmitter, event: string, handler: Handler): () => void {
  // Some test doubles have nothing but `write`.
  if (typeof emitter.on !== 'function') return () => {};
  const relays = shared(`relays:${event}`, () => new WeakMap<object, Relay>());
  const relay = relays.get(emitter) ?? createRelay();
  const entry: Handler = (value) => handler(value);
  if (relay.handlers.size === 0) {
    relays.set(emitter, relay);
    emitter.on(event, relay.forward);
  }
  relay.handlers.add(entry);
  return () => {
    if (relay.handlers.delete(entry) && relay.handlers.size === 0) emitter.off(event, relay.forward);
  };
}

function createRelay(): Relay {
  const handlers = new Set<Handler>();
  const forward: Handler = (value) => {
    for (const handler of [...handlers]) if (handlers.has(handler)) handler(value);
  };
  return { handlers, forward };
}

/** Listens for errors that mean the other end has gone. Any other stays as loud as it would have been. */
export function listenForHangup(stream: NodeJS.EventEmitter, onHangup: () => void): () => void {
  return listen(stream, 'error', (error) => {
    if (isHangup(error)) onHangup();
    else if (stream.listenerCount('error') <= 1) throw error;
  });
}
