// Most CLIs never set NODE_ENV, so their users run React's development build. Much of its time goes into
// records for a browser's debugger, which nobody reads in a terminal. These turn them off. Warnings and
// component stacks come from other code, and stay.
import type { FiberRoot } from './adapter.ts';
import { react19Internals } from './react-internals.ts';

const PROFILE_MODE = 2;

/** React DevTools does read them. */
const isBeingDebugged = (): boolean => process.env.DEV === 'true';

/**
 * The reconciler records every render with `performance.measure` if the console has `timeStamp`, and Node
 * keeps those entries for ever. With `createTask`, it takes a stack for every update. It sees neither.
 */
export function withoutPerformanceTracks<Result>(create: () => Result): Result {
  const { timeStamp, createTask } = console as Console & { createTask?: unknown };
  Object.assign(console, { timeStamp: undefined, createTask: undefined });
  try {
    return create();
  } finally {
    Object.assign(console, { timeStamp, createTask });
  }
}

/**
 * Since 19.1, React takes a stack trace for every element that is created, up to 10,000 a second. This tells
 * it that the allowance is always spent.
 */
export function skipOwnerStacks(): void {
  if (isBeingDebugged() || !('recentlyCreatedOwnerStacks' in react19Internals)) return;
  Object.defineProperty(react19Internals, 'recentlyCreatedOwnerStacks', { get: () => Infinity, set() {} });
}

/**
 * The props of an element with a key get a getter that warns of reading it. V8 then gives each such object a
 * shape of its own, and every read of a prop misses its caches. A copy shares its shape with others.
 */
export function withCommonShape<Props extends object>(props: Props): Props {
  if (!Object.hasOwn(props, 'key')) return props;
  const copy = {} as Props;
  // Spreading such an object takes four times as long.
  for (const name of Object.keys(props) as (keyof Props)[]) copy[name] = props[name];
  return copy;
}

/** A development root times every component and effect. A `<Profiler>` still does so for its own children. */
export function skipProfiling(root: FiberRoot): FiberRoot {
  if (!isBeingDebugged()) root.current.mode &= ~PROFILE_MODE;
  return root;
}
