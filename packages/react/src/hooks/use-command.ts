import { useCallback, useContext, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { readCommandKeys } from '../input/bindings.ts';
import type { Command } from '../input/commands.ts';
import { KeymapContext } from './keymap-context.ts';
import { useLatest } from './use-latest.ts';
import { useLayer } from './use-layer.ts';
import { useRuntime } from './use-runtime.ts';

/** The options of `useCommand`. */
export interface CommandOptions {
  /** The name that a keymap knows it by. */
  readonly id: string;
  /** What a palette or a bar of hints calls it. Without one it works, but is not listed. */
  readonly title?: string;
  /** A binding such as `'ctrl+s'` or `'g g'`, or a list of them. */
  readonly keys?: string | readonly string[];
  /** A heading to list it under. */
  readonly group?: string;
  /** True by default. An inactive command is not listed, and its keys do nothing. */
  readonly isActive?: boolean;
  readonly run: () => void;
}

/** Counted while rendering, where a parent comes before its children. Effects run the other way round. */
let sequenceNumber = 0;

/** Declares a named shortcut, which `useCommands` lists and a `KeymapProvider` can rebind. */
export function useCommand(options: CommandOptions): void {
  const { id, title = '', group, isActive = true } = options;
  if (typeof id !== 'string' || id === '') throw new TypeError('A command needs an id.');
  if (typeof options.run !== 'function') throw new TypeError(`The command "${id}" needs a run function.`);
  const app = useRuntime();
  const layer = useLayer();
  const ownKeys = readCommandKeys(id, options.keys ?? [], 'command');
  const reboundKeys = useContext(KeymapContext)?.get(id);
  const isRebound = reboundKeys !== undefined;
  // As text, so that a list which is written inline is no change.
  const keysText = JSON.stringify(reboundKeys ?? ownKeys);
  const [order] = useState(() => ++sequenceNumber);
  const priority = useMemo(() => (isActive ? ++sequenceNumber : 0), [isActive]);

  // Whoever listed the command, such as an open palette, may run it after it has become inactive.
  const latest = useLatest(isActive ? options.run : undefined);
  const isMounted = useRef(false);
  useLayoutEffect(() => {
    isMounted.current = true;
    return () => {
      isMounted.current = false;
    };
  }, []);
  const run = useCallback(() => {
    if (isMounted.current) latest.current?.();
  }, [latest]);

  useLayoutEffect(() => {
    if (!isActive) return;
    const keys: string[] = JSON.parse(keysText);
    const remove = app.input.commands.add({ id, title, group, keys, run, order, priority, isRebound, layer });
    const release = keys.length > 0 ? app.input.rawMode.readKeys() : undefined;
    return () => {
      remove();
      release?.();
      if (release) app.input.noteListenerLeft();
    };
  }, [app, isActive, id, title, group, keysText, run, order, priority, isRebound, layer]);
}

/** The commands that are active now, in the order of mounting. An open modal layer shuts out those beneath it. */
export function useCommands(): readonly Command[] {
  const app = useRuntime();
  const { commands } = app.input;
  const [listed, setListed] = useState(commands.listed);
  useLayoutEffect(() => {
    const update = (): void => setListed(commands.listed);
    const stop = commands.watch(update);
    // The list is not kept up while nobody watches it.
    commands.refresh();
    update();
    return stop;
  }, [commands]);
  return listed;
}
