import { type DOMElement, type KeyboardEvent, type MouseEvent, useMouse } from 'inkpaw';
import type { TestApp } from 'inkpaw/testing';
import { type RefObject, useRef } from 'react';
import type { Session } from '../model/session.tsx';

const BUTTONS = { left: 0, middle: 1, right: 2, none: 3, back: 128, forward: 129 };
const MOTION = 32;
const WHEEL = { up: 64, down: 65, left: 66, right: 67 };
const OUTSIDE = { x: 9999, y: 9999 };

/** Types or presses the same key in another app. */
export function repeatKey(app: TestApp, event: KeyboardEvent): Promise<void> {
  if (event.text) return app.write(event.text);
  const modifiers = (['ctrl', 'alt', 'shift', 'super'] as const).filter((name) => event[name]);
  return event.key ? app.press([...modifiers, event.key].join('+')) : Promise.resolve();
}

/** The SGR report that a terminal would send for this event, had it happened at `x`, `y`. */
function report(event: MouseEvent, { x, y }: { x: number; y: number }): string {
  const { type, button, deltaX, deltaY } = event;
  const turn = deltaY ? (deltaY < 0 ? 'up' : 'down') : deltaX < 0 ? 'left' : 'right';
  const isMove = type === 'mousemove' || type === 'mouseleave';
  const code = type === 'wheel' ? WHEEL[turn] : BUTTONS[button] + (isMove ? MOTION : 0);
  const modifiers = (event.shift ? 4 : 0) + (event.alt ? 8 : 0) + (event.ctrl ? 16 : 0);
  return `\x1b[<${code + modifiers};${x + 1};${y + 1}${type === 'mouseup' ? 'm' : 'M'}`;
}

/** Sends the story what the mouse does over its screen, and the rest of any drag that began there. */
export function useForwardedMouse(screen: RefObject<DOMElement | null>, session: Session | undefined): void {
  const isHeld = useRef(false);
  const send = (event: MouseEvent, at?: typeof OUTSIDE): void => {
    const { x = 0, y = 0 } = screen.current?.getBoundingClientRect() ?? {};
    const bytes = report(event, at ?? { x: event.x - x, y: event.y - y });
    session?.act((app) => app.write(bytes));
  };
  const isActive = session !== undefined;
  useMouse(screen, {
    isActive,
    onMouseDown(event) {
      isHeld.current = true;
      send(event);
    },
    onMouseLeave: (event) => isHeld.current || send(event, OUTSIDE),
    onWheel(event) {
      // With Shift, or when the story has no use for it, the wheel moves a window that does not fit.
      if (event.shift || session?.app?.tracking === 'off') return;
      event.preventDefault();
      send(event);
    },
  });
  useMouse(null, {
    isActive,
    onMouseMoveCapture(event) {
      if (isHeld.current || screen.current?.contains(event.target)) send(event);
      if (event.button === 'none') isHeld.current = false;
    },
    onMouseUpCapture(event) {
      if (isHeld.current) send(event);
      isHeld.current = false;
    },
  });
}
