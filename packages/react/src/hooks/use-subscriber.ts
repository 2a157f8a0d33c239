import { useEffect } from 'react';
import type { Broadcast } from '../input/broadcast.ts';
import { useLatest } from './use-latest.ts';
import { useLayer } from './use-layer.ts';
import { useRuntime } from './use-runtime.ts';

/** Hears one of the app's broadcasts, holding raw mode meanwhile. As in Ink, it throws where there is none. */
export function useSubscriber<Payload>(
  broadcast: Broadcast<Payload>,
  isActive: boolean,
  receive: (payload: Payload) => void,
): void {
  const { terminal, input } = useRuntime();
  const layer = useLayer();
  const latest = useLatest(receive);
  useEffect(() => {
    if (!isActive) return;
    const release = terminal.holdInput();
    const unsubscribe = broadcast.subscribe({ layer, receive: (payload) => latest.current(payload) });
    return () => {
      unsubscribe();
      release();
      input.noteListenerLeft();
    };
  }, [terminal, input, broadcast, isActive, layer, latest]);
}
