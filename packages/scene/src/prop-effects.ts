import { LISTENING_PROPS } from './events/listener-counts.ts';
import { LAYOUT_PROPS } from './layout/yoga-styles.ts';
import { isInlineText } from './tree/element.ts';
import type { HostProps } from './tree/props.ts';

export const LAYOUT = 1;
export const TEXT = 2;
export const PAINT = 4;
export const LISTENING = 8;
export const OFFSET = 16;

const EFFECTS = new Map<string, number>();

function declare(effect: number, names: Iterable<string>): void {
  for (const name of names) EFFECTS.set(name, (EFFECTS.get(name) ?? 0) | effect);
}

declare(LAYOUT | PAINT, LAYOUT_PROPS);
declare(TEXT, ['color', 'backgroundColor', 'dimColor', 'bold', 'italic', 'underline', 'strikethrough']);
declare(TEXT, ['inverse', 'wrap', 'href', 'transform']);
declare(PAINT, ['backgroundColor', 'overflow', 'overflowX', 'overflowY', 'contentOffsetX']);
declare(OFFSET, ['contentOffsetY']);
declare(PAINT, [
  'pointerEvents',
  'draw',
  'resolution',
  'scrollAxis',
  'scrollbar',
  'scrollbarColor',
  'stickToBottom',
]);
declare(PAINT, ['anchor', 'placement', 'modal', 'zIndex']);
declare(PAINT, ['opacity', 'borderTitle', 'borderTitleAlign']);
declare(LISTENING, LISTENING_PROPS);
for (const side of ['', 'Top', 'Right', 'Bottom', 'Left']) {
  declare(PAINT, [`border${side}Color`, `border${side}DimColor`, `border${side}BackgroundColor`]);
}

/** The work that a change of props calls for. A prop that is not declared above, such as a handler, needs none. */
export function effectsOfChange(previous: HostProps, next: HostProps): number {
  const hasInlineText = isInlineText(previous.children) || isInlineText(next.children);
  let effects = hasInlineText && previous.children !== next.children ? TEXT : 0;
  for (const name in next) {
    if (next[name as keyof HostProps] !== previous[name as keyof HostProps])
      effects |= EFFECTS.get(name) ?? 0;
  }
  for (const name in previous) if (!(name in next)) effects |= EFFECTS.get(name) ?? 0;
  return effects;
}
