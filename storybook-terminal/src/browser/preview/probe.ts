import type { DOMElement } from 'inkpaw';
import type { TestApp } from 'inkpaw/testing';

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

export interface Sides {
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  readonly left: number;
}

export const AT_ORIGIN: Probe = { x: 0, y: 0, level: 0, isPinned: false };

/** The elements at the probe's cell, innermost first. */
export function elementsAt(app: TestApp | undefined, { x, y }: Probe): DOMElement[] {
  const elements: DOMElement[] = [];
  for (let node = app?.elementAt(x, y); node && node.nodeName !== 'ink-root'; node = node.parentNode)
    elements.push(node);
  return elements;
}

export function probedElement(app: TestApp | undefined, probe: Probe): DOMElement | undefined {
  const elements = elementsAt(app, probe);
  return elements[probe.level] ?? elements.at(-1);
}

function sides(width: (side: 'Top' | 'Right' | 'Bottom' | 'Left', axis: 'X' | 'Y') => number): Sides {
  return {
    top: width('Top', 'Y'),
    right: width('Right', 'X'),
    bottom: width('Bottom', 'Y'),
    left: width('Left', 'X'),
  };
}

export const spacingOf = ({ attributes }: DOMElement, name: 'padding' | 'margin'): Sides =>
  sides((side, axis) => Number(attributes[name + side] ?? attributes[name + axis] ?? attributes[name]) || 0);

export const borderOf = ({ style }: DOMElement): Sides =>
  sides((side) => (style.borderStyle && style[`border${side}`] !== false ? 1 : 0));
