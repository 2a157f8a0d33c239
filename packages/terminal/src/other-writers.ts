import type { Capabilities } from './capabilities.ts';
import { EchoWatch } from './input/echo-watch.ts';
import { ChildWatch } from './process/child-watch.ts';
import type { LiveScreen } from './screen/live-screen.ts';
import type { OtherWriters } from './screen/screen.ts';
import type { InputStream } from './streams/stream-traits.ts';

/** Watches for what reaches the process's own terminal without passing its streams. */
export function watchOtherWriters(
  can: Capabilities,
  stdin: InputStream,
  screen: () => LiveScreen | undefined,
): OtherWriters & { close(): void } {
  if (!can.hasJobControl) return { isEchoing: () => false, isAlone: () => true, close() {} };
  const echo = new EchoWatch(stdin, () => screen()?.doubt());
  const children = new ChildWatch({
    isPresent: () => screen()?.isAway === false,
    beforeFirstChild: () => screen()?.makeWayForChild(),
  });
  return {
    isEchoing: () => echo.watch(),
    isAlone: () => children.watch(),
    close() {
      echo.close();
      children.close();
    },
  };
}
