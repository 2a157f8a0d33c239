import { clientRect, shownViewport } from '../layout/geometry.ts';
import type { Element } from '../tree/element.ts';
import { Propagation } from '../tree/propagation.ts';
import { HANDLER_NAMES, type MouseEvent, type MouseHandlers, type Sample } from './event.ts';
import { settingsOf } from './settings.ts';

/** The event that `currentTarget`'s handlers get. */
export function createMouseEvent<Extra extends object = object>(
  type: MouseEvent['type'],
  sample: Sample & Extra,
  target: Element,
  currentTarget: Element,
  journey = new Propagation(),
): MouseEvent & Extra {
  const { x, y } = clientRect(currentTarget);
  const canvas = target.surface && shownViewport(target);
  const regionId = canvas && target.surface?.regionAt(sample.x - canvas.x, sample.y - canvas.y);
  const fields = { ...sample, type, localX: sample.x - x, localY: sample.y - y, regionId };
  return journey.eventFor(fields, target, currentTarget);
}

function callHandlers(
  element: Element,
  name: keyof MouseHandlers | undefined,
  create: () => MouseEvent,
): void {
  if (!name || !settingsOf(element).enabled) return;
  element.props[name]?.(create());
  if (element.listeners) for (const { handlers } of element.listeners) handlers?.[name]?.(create());
}

/** Sends an event down to its target and back up. Returns whether its default should follow. */
export function dispatch(type: MouseEvent['type'], sample: Sample, target: Element): boolean {
  const journey = new Propagation();
  journey.travel(target, (element, isCapture) =>
    callHandlers(element, HANDLER_NAMES[type][isCapture ? 1 : 0], () =>
      createMouseEvent(type, sample, target, element, journey),
    ),
  );
  return !journey.isPrevented;
}

/** Sends an event that does not bubble. */
export function deliver(type: 'mouseenter' | 'mouseleave', sample: Sample, element: Element): void {
  callHandlers(element, HANDLER_NAMES[type][0], () => createMouseEvent(type, sample, element, element));
}
