import type { DOMElement } from 'inkpaw';

/** An app that can be pointed at: a story's, or one on the real terminal. */
export interface Inspected {
  elementAt(x: number, y: number): DOMElement | undefined;
}

/** Where the inspector points. */
export interface Probe {
  readonly x: number;
  readonly y: number;
  /** How many parents to go up from the innermost element there. */
  readonly level: number;
  /** A click has fixed it, so that the pointer can go to the panel. */
  readonly isPinned: boolean;
}

export interface Inspection {
  readonly probe: Probe;
  onProbe(probe: Probe): void;
}

export const AT_ORIGIN: Probe = { x: 0, y: 0, level: 0, isPinned: false };

/** The steps of the arrow keys. With Shift they are `LARGE_STEP` times as long. */
export const ARROWS: Record<string, readonly [number, number]> = {
  left: [-1, 0],
  right: [1, 0],
  up: [0, -1],
  down: [0, 1],
};
export const LARGE_STEP = 5;

/** The elements at the probe's cell, innermost first. */
function elementsAt(app: Inspected | undefined, { x, y }: Probe): DOMElement[] {
  const elements: DOMElement[] = [];
  for (let node = app?.elementAt(x, y); node && node.nodeName !== 'ink-root'; node = node.parentNode)
    elements.push(node);
  return elements;
}

export function probedElement(app: Inspected | undefined, probe: Probe): DOMElement | undefined {
  const elements = elementsAt(app, probe);
  return elements[probe.level] ?? elements.at(-1);
}

/** The probe on the parent of its element, or after the outermost on the innermost again. */
export const toParent = (app: Inspected | undefined, probe: Probe): Probe => ({
  ...probe,
  level: (probe.level + 1) % (elementsAt(app, probe).length || 1),
});

/** The probe after a press, which pins it, or lets go of it in the cell where it is pinned. */
export const pressedAt = (probe: Probe, x: number, y: number): Probe => ({
  ...{ x, y, level: 0 },
  isPinned: !(probe.isPinned && probe.x === x && probe.y === y),
});
