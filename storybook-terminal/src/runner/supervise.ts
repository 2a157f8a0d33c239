import { contain } from './contain.ts';
import { FrozenTime } from './frozen-time.ts';
import { armWatchdog } from './watchdog.ts';

/** Runs a task with time frozen. It fails if it takes too long, or if anything throws meanwhile. */
export async function supervise<Value>(
  what: string,
  timeout: number,
  task: (time: FrozenTime) => Promise<Value>,
): Promise<Value> {
  const time = new FrozenTime();
  const disarm = armWatchdog(what, timeout);
  let timer: NodeJS.Timeout | undefined;
  let release = (): void => {};
  try {
    return await new Promise<Value>((resolve, reject) => {
      const message = `${what} did not finish in ${timeout} ms. If it needs longer, raise --timeout.`;
      timer = setTimeout(() => reject(new Error(message)), timeout);
      release = contain(reject);
      task(time).then(resolve, reject);
    });
  } finally {
    clearTimeout(timer);
    disarm();
    release();
    time.thaw();
  }
}
