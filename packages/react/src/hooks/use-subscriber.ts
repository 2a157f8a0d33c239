import { useEffect } from 'react';
import type { Subscriber } from '../app/input-router.ts';
import { useLatest } from './use-latest.ts';
import { useLayer } from './use-layer.ts';
import { useRuntime } from './use-runtime.ts';

/** Hears one of the app's broadcasts, holding raw mode meanwhile. As in Ink, it throws where there is none. */
export function useSubscriber<Payload>(
  subscribers: Set<Subscriber<Payload>>,
  isActive: boolean,
  receive: (payload: Payload) => void,
): void {
  const { terminal } = useRuntime();
  const layer = useLayer();
  const latest = useLatest(receive);
  useEffect(() => {
    if (!isActive) return;
    const release = terminal.holdInput();
    const subscriber = { layer, receive: (payload: Payload) => latest.current(payload) };
    subscribers.add(subscriber);
    return () => {
      subscribers.delete(subscriber);
      release();
    };
  }, [terminal, subscribers, isActive, layer, latest]);
}
