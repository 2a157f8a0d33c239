import type { MouseButton } from '@inkpaw/input';
import type { Gesture, Recognizer } from '../events/gesture.ts';
import type { LayoutBox } from '../layout/box.ts';
import { shownViewport, viewsAround } from '../layout/geometry.ts';
import type { Element } from '../tree/element.ts';
import type { MouseEvent, PointerState } from '../tree/mouse-event.ts';
import { createMouseEvent } from './dispatch.ts';
import type { Drops } from './drop.ts';
import { listenersOf } from './listener.ts';

/** A mouse event during a drag. */
export interface DragEvent extends MouseEvent {
  /** Columns moved since the press. */
  readonly dx: number;
  /** Rows moved since the press. */
  readonly dy: number;
  /** The press's `x`. */
  readonly startX: number;
  /** The press's `y`. */
  readonly startY: number;
}

/** The last event of a drag. */
export interface DragEndEvent extends DragEvent {
  /** Escape was pressed, the release was lost, or the element went away. */
  readonly cancelled: boolean;
}

export interface DragSource {
  settings(): {
    readonly button?: MouseButton;
    readonly threshold?: number;
    readonly axis?: 'x' | 'y' | 'both';
    readonly data?: unknown;
  };
  start(event: DragEvent): void;
  move(event: DragEvent): void;
  end(event: DragEndEvent): void;
}

/** What a drag needs of the pointer. */
interface DragHost {
  readonly drops: Drops;
  targetAt(state: PointerState): Element | undefined;
  seeThrough(element: Element | undefined): void;
}

/** Waits for the innermost draggable element of a press to be moved far enough. */
export function recognizeDrag(
  path: readonly Element[],
  press: PointerState,
  host: DragHost,
): Recognizer | undefined {
  for (const element of path) {
    const source = listenersOf(element).find(
      ({ drag }) => drag && (drag.settings().button ?? 'left') === press.button,
    )?.drag;
    if (!source) continue;
    return (state) => {
      const { dx, dy } = travelled(source, press, state);
      const distance = Math.max(Math.abs(dx), Math.abs(dy));
      if (!offers(element, source) || distance < (source.settings().threshold ?? 1)) return undefined;
      return beginDrag(element, source, press, state, host);
    };
  }
  return undefined;
}

const offers = (element: Element, source: DragSource): boolean =>
  element.isConnected && listenersOf(element).some(({ drag }) => drag === source);

function travelled(source: DragSource, press: PointerState, state: PointerState) {
  const { axis } = source.settings();
  return {
    ...state,
    button: press.button,
    dx: axis === 'y' ? 0 : state.x - press.x,
    dy: axis === 'x' ? 0 : state.y - press.y,
    startX: press.x,
    startY: press.y,
  };
}

function beginDrag(
  element: Element,
  source: DragSource,
  press: PointerState,
  first: PointerState,
  host: DragHost,
): Gesture {
  const { drops } = host;
  const { data, axis } = source.settings();
  const eventAt = (type: MouseEvent['type'], state: PointerState, currentTarget = element): DragEvent =>
    createMouseEvent(type, travelled(source, press, state), element, currentTarget);
  let views = viewsAround(element);

  source.start(eventAt('mousemove', first));
  // A slider or a paint surface has nothing to drop, and stays under the pointer.
  if (data !== undefined || drops.hasTargets) host.seeThrough(element);
  drops.carry({ data });
  return {
    owner: element,
    isAbandoned: () => !offers(element, source),
    move(state) {
      drops.moveTo(host.targetAt(state));
      source.move(eventAt('mousemove', state));
      const { over } = drops;
      if (over?.target.accepts(data)) over.target.move(data, eventAt('mousemove', state, over.element));
    },
    end(state, cancelled) {
      if (!cancelled) drops.moveTo(host.targetAt(state));
      const over = cancelled ? undefined : drops.over;
      host.seeThrough(undefined);
      drops.carry(undefined);
      if (over?.target.accepts(data)) over.target.drop(data, eventAt('mouseup', state, over.element));
      source.end(Object.assign(eventAt('mouseup', state), { cancelled }));
    },
    viewsToScroll(state) {
      // A pointer that has just slipped off the end of a view still pulls at it.
      const isInLine = (view: LayoutBox): boolean => {
        const { x, y, width, height } = shownViewport(view);
        const [along, start, size] =
          view.props.scrollAxis === 'x' ? [state.y, y, height] : [state.x, x, width];
        return along >= start && along <= start + size;
      };
      const under = viewsAround(host.targetAt(state));
      views = [...new Set([...under, ...views.filter(isInLine)])];
      const isLocked = ({ props }: LayoutBox): boolean =>
        axis !== undefined && axis !== 'both' && props.scrollAxis !== 'both' && props.scrollAxis !== axis;
      return views.filter((view) => !isLocked(view));
    },
  };
}
