import type { DOMElement } from 'inkpaw';
import type { Tint } from '../host/dev-tools.ts';

interface Sides {
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  readonly left: number;
}

function sides(width: (side: 'Top' | 'Right' | 'Bottom' | 'Left', axis: 'X' | 'Y') => number): Sides {
  return {
    top: width('Top', 'Y'),
    right: width('Right', 'X'),
    bottom: width('Bottom', 'Y'),
    left: width('Left', 'X'),
  };
}

const spacingOf = ({ attributes }: DOMElement, name: 'padding' | 'margin'): Sides =>
  sides((side, axis) => Number(attributes[name + side] ?? attributes[name + axis] ?? attributes[name]) || 0);

const borderOf = ({ style }: DOMElement): Sides =>
  sides((side) => (style.borderStyle && style[`border${side}`] !== false ? 1 : 0));

/** As CSS abbreviates them: one number, or two, or all four. */
function formatSides({ top, right, bottom, left }: Sides): string {
  if (top !== bottom || left !== right) return `${top} ${right} ${bottom} ${left}`;
  return top === left ? `${top}` : `${top} ${left}`;
}

export function describeBox(element: DOMElement): string {
  const { x, y, width, height } = element.getBoundingClientRect();
  const spacing = Object.entries({
    padding: spacingOf(element, 'padding'),
    border: borderOf(element),
    margin: spacingOf(element, 'margin'),
  }).map(([name, widths]) => `${name} ${formatSides(widths)}`);
  return [`${width}×${height} at ${x},${y}`, ...spacing].join('  ');
}

const inset = (outer: Tint, { top, right, bottom, left }: Sides, color: string): Tint => ({
  x: outer.x + left,
  y: outer.y + top,
  width: Math.max(0, outer.width - left - right),
  height: Math.max(0, outer.height - top - bottom),
  color,
});

/** An element's border, padding and content, each over the last, coloured as in a web browser's inspector. */
export function boxTints(element: DOMElement | undefined): Tint[] {
  if (!element) return [];
  const border = { ...element.getBoundingClientRect(), color: '#8a6d1f' };
  const padding = inset(border, borderOf(element), '#3d7a45');
  return [border, padding, inset(padding, spacingOf(element, 'padding'), '#2f5fb3')];
}
