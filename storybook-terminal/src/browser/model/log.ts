import { inspect } from 'node:util';
import { type LogEntry, type LogLevel, useLogs } from 'inkpaw';
import { useLayoutEffect, useRef } from 'react';
import { Observable } from '../../observable.ts';
import type { Story } from '../../stories/story.ts';
import type { Args } from '../../types.ts';

const MOST_ENTRIES = 1000;
const HANDLER = /^on[A-Z]/;
const EVENT_FIELDS = ['type', 'key', 'x', 'y', 'button'];

/** Called handlers and console output, oldest first. */
export class Log extends Observable {
  entries: readonly LogEntry[] = [];
  #nextId = 0;

  add(level: LogLevel, text: string, category?: string): void {
    this.#set([
      ...this.entries.slice(1 - MOST_ENTRIES),
      { id: this.#nextId++, time: Date.now(), level, category, text },
    ]);
  }

  clear(): void {
    this.#set([]);
  }

  /** A handler may be called while a story renders, when React takes no updates from other components. */
  #set(entries: readonly LogEntry[]): void {
    this.entries = entries;
    queueMicrotask(() => this.changed());
  }
}

/** Copies what its app logs into `log`. */
export function LogRelay({ log }: { readonly log: Log }): null {
  const entries = useLogs();
  const lastId = useRef(-1);
  useLayoutEffect(() => {
    for (const { id, level, text, category } of entries)
      if (id > lastId.current) log.add(level, text, category);
    lastId.current = entries.at(-1)?.id ?? lastId.current;
  }, [entries, log]);
  return null;
}

/** An event holds the whole element tree, so only what tells it apart is shown. */
function describe(value: unknown): string {
  const isEvent = typeof value === 'object' && value !== null && 'currentTarget' in value;
  const fields =
    isEvent && EVENT_FIELDS.filter((name) => name in value).map((name) => [name, Reflect.get(value, name)]);
  return inspect(fields ? Object.fromEntries(fields) : value, {
    breakLength: Infinity,
    maxArrayLength: 10,
    maxStringLength: 200,
  });
}

/** The story's handler args, each wrapped so that its calls are logged. */
export function loggedHandlers({ args, argTypes }: Story, log: Log): Args {
  const handlers: Args = {};
  for (const [name, handler] of Object.entries(args)) {
    const { action = HANDLER.test(name) } = argTypes[name] ?? {};
    if (typeof handler !== 'function' || !action) continue;
    // A proxy keeps the properties of a spy, which `play` may look at.
    handlers[name] = new Proxy(handler, {
      apply(target, self, values: unknown[]) {
        log.add('info', `${action === true ? name : action}(${values.map(describe).join(', ')})`, 'action');
        return Reflect.apply(target, self, values);
      },
    });
  }
  return handlers;
}
