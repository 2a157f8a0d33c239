import type { MouseButton } from '@inkpaw/input';
import { listen, type MouseHandler } from '@inkpaw/scene';
import type { ActiveOptions, ElementRef } from '../hooks/options.ts';
import { requestTracking, useAttachment } from '../hooks/use-attachment.ts';
import { useLatest } from '../hooks/use-latest.ts';

/** The options of `useClick`. */
export interface ClickOptions extends ActiveOptions {
  /** `left` by default. */
  readonly button?: Exclude<MouseButton, 'none'>;
}

/** Calls `handler` for each click on an element or on anything inside it. */
export function useClick(ref: ElementRef, handler: MouseHandler, options: ClickOptions = {}): void {
  const latest = useLatest({ handler, button: options.button ?? 'left' });
  useAttachment(ref, options.isActive !== false, (element, app) => {
    const onClick: MouseHandler = (event) => {
      if (event.button === latest.current.button) latest.current.handler(event);
    };
    return [listen(element, { handlers: { onClick, onAuxClick: onClick } }), requestTracking(app, 'buttons')];
  });
}
