import { Propagation } from '../events/propagation.ts';
import { clientRect } from '../layout/geometry.ts';
import { regionAt } from '../paint/canvas.ts';
import type { Element } from '../tree/element.ts';
import {
  HANDLER_NAMES,
  type MouseEvent,
  type MouseHandlers,
  type PointerState,
} from '../tree/mouse-event.ts';
import { settingsOf } from '../tree/mouse-settings.ts';
import { listenersOf } from './listener.ts';

/** The event that `currentTarget`'s handlers get. */
export function createMouseEvent<Extra extends object = object>(
  type: MouseEvent['type'],
  state: PointerState & Extra,
  target: Element,
  currentTarget: Element,
  propagation = new Propagation(),
): MouseEvent & Extra {
  const { x, y } = clientRect(currentTarget);
  const regionId = regionAt(target, state);
  const fields = { ...state, type, localX: state.x - x, localY: state.y - y, regionId };
  return propagation.eventFor(fields, target, currentTarget);
}

function callHandlers(
  element: Element,
  name: keyof MouseHandlers | undefined,
  create: () => MouseEvent,
): void {
  if (!name || !settingsOf(element).enabled) return;
  element.props[name]?.(create());
  for (const { handlers } of listenersOf(element)) handlers?.[name]?.(create());
}

/** Sends an event down to its target and back up. Returns whether its default should follow. */
export function dispatch(type: MouseEvent['type'], state: PointerState, target: Element): boolean {
  const propagation = new Propagation();
  propagation.travel(target, (element, isCapture) =>
    callHandlers(element, HANDLER_NAMES[type][isCapture ? 1 : 0], () =>
      createMouseEvent(type, state, target, element, propagation),
    ),
  );
  return !propagation.isPrevented;
}

/** Sends an event that does not bubble. */
export function deliver(type: 'mouseenter' | 'mouseleave', state: PointerState, element: Element): void {
  callHandlers(element, HANDLER_NAMES[type][0], () => createMouseEvent(type, state, element, element));
}
