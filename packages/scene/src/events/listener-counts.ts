import { closest } from '../tree/ancestry.ts';
import type { Element } from '../tree/element.ts';
import { HANDLER_NAMES } from '../tree/mouse-event.ts';
import { settingsOf } from '../tree/mouse-settings.ts';

/** What a listener needs the terminal to report, from least to most. */
export type MouseNeed = 'buttons' | 'drags' | 'motion';

type Need = MouseNeed | 'keys';

const NEEDS = new Map<string, Need>([
  ...Object.entries(HANDLER_NAMES).flatMap(([type, names]) =>
    names.map((name): [string, Need] => [name, /move|enter|leave/.test(type) ? 'motion' : 'buttons']),
  ),
  ['onKeyDown', 'keys'],
  ['onKeyDownCapture', 'keys'],
  ['cursor', 'motion'],
  ['userSelect', 'drags'],
  ['scrollAxis', 'buttons'],
  ['scrollbar', 'drags'],
]);

export const LISTENING_PROPS = [...NEEDS.keys(), 'mouseSettings'];

/** The most that a set of handlers needs. */
export function needOf(handlers: object): MouseNeed {
  const wantsMotion = Object.entries(handlers).some(([name, value]) => value && NEEDS.get(name) === 'motion');
  return wantsMotion ? 'motion' : 'buttons';
}

/** What Suspense or Activity hides does not listen, just as its hooks do not. */
const isReachable = (element: Element): boolean =>
  settingsOf(element).enabled && !closest(element, (node) => node.isHidden);

/** Counts what listens, so that the terminal reports no more than is needed. */
export class ListenerCounts {
  readonly #counts: Record<Need, number> = { buttons: 0, drags: 0, motion: 0, keys: 0 };

  get tracking(): MouseNeed | 'off' {
    const { buttons, drags, motion } = this.#counts;
    if (motion > 0) return 'motion';
    if (drags > 0) return 'drags';
    return buttons > 0 ? 'buttons' : 'off';
  }

  get wantsKeys(): boolean {
    return this.#counts.keys > 0;
  }

  /** Adds or takes away what an element's props ask for. */
  count(element: Element, change: 1 | -1): void {
    const props = element.props as Readonly<Record<string, unknown>>;
    for (const name in props) {
      const need = NEEDS.get(name);
      if (!need || !props[name] || props[name] === 'none') continue;
      if (need === 'keys' || isReachable(element)) this.#counts[need] += change;
    }
  }

  add(need: Need, change: 1 | -1): void {
    this.#counts[need] += change;
  }
}
