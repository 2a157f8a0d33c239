import type { Key } from '@inkpaw/input';
import type { ActiveOptions } from './options.ts';
import { useRuntime } from './use-runtime.ts';
import { useSubscriber } from './use-subscriber.ts';

/** Calls `handler` for every key, wherever the focus is. Text that arrives at once is one call. */
export function useInput(handler: (input: string, key: Key) => void, options: ActiveOptions = {}): void {
  useSubscriber(useRuntime().input.inputs, options.isActive !== false, ({ input, key }) =>
    handler(input, { ...key }),
  );
}
