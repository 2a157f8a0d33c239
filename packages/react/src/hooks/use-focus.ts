import type { Element, Focusable } from '@inkpaw/scene';
import { useEffect, useId, useRef } from 'react';
import type { ElementRef } from './options.ts';
import { requestTracking, useAttachment } from './use-attachment.ts';
import { useFocusControls } from './use-focus-manager.ts';
import { useLatest } from './use-latest.ts';
import { useLayer } from './use-layer.ts';
import { useRuntime } from './use-runtime.ts';
import { useWatched } from './use-watched.ts';

/** The options of `useFocus`. */
export interface FocusOptions {
  /** An inactive component keeps its place in the Tab order, and is skipped. */
  isActive?: boolean;
  /** Takes the focus if nothing has it: when it mounts, and with a `ref`, whenever it is enabled or shown. */
  autoFocus?: boolean;
  /** The name that `focus(id)` knows it by. */
  id?: string;
  /** Ties the focus to an element, which a press then focuses, keys start from and a `ScrollView` reveals. */
  ref?: ElementRef;
  /** For a prompt: Escape and a press on a scroll view leave it focused, and it takes a focus whose holder has gone. */
  keepsFocus?: boolean;
}

/** Makes a component reachable by Tab, in the order of mounting. */
export function useFocus({
  isActive = true,
  autoFocus = false,
  id: givenId,
  ref,
  keepsFocus,
}: FocusOptions = {}): {
  isFocused: boolean;
  /** Focuses the component with this id; with none, this one. */
  focus: (id?: string) => void;
} {
  const { scene, terminal, frames, input } = useRuntime();
  const { focus } = scene;
  const ownId = useId();
  const id = givenId ?? ownId;
  const layer = useLayer();
  const latest = useLatest({ isActive, ref, id, keepsFocus });
  const entry = useRef<Focusable | undefined>(undefined);
  const isFocused = useWatched(focus.changes, () => focus.activeId === id);

  useEffect(() => {
    entry.current = {
      id,
      autoFocus,
      layer,
      get isActive() {
        return latest.current.isActive;
      },
      get keepsFocus() {
        return latest.current.keepsFocus;
      },
      get hasRef() {
        return Boolean(latest.current.ref);
      },
      element: () => (latest.current.ref?.current ?? undefined) as Element | undefined,
    };
    const remove = focus.add(entry.current);
    return () => {
      remove();
      input.noteListenerLeft();
      // An effect can run after its commit's frame, and someone else may now be due the focus.
      frames.schedule();
    };
  }, [focus, frames, input, id, autoFocus, layer, latest]);

  useEffect(() => {
    if (entry.current) focus.noteActive(entry.current);
    return isActive && terminal.isRawModeSupported ? terminal.holdInput() : undefined;
  }, [focus, terminal, isActive]);

  useAttachment(ref, isActive && ref !== undefined, (_element, app) => [requestTracking(app, 'buttons')]);

  const controls = useFocusControls();
  const focusById = useRef((target: string = latest.current.id) => controls.focus(target)).current;
  return { isFocused, focus: focusById };
}
