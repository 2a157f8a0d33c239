import { STYLE_SETTERS } from '../layout/yoga.ts';
import { LISTENING_PROPS } from '../pointer/demand.ts';
import { blockOf } from './ancestry.ts';
import { type Element, isInlineText } from './element.ts';
import { invalidateText } from './mutate.ts';
import type { HostProps } from './props.ts';

const LAYOUT = 1;
const TEXT = 2;
const PAINT = 4;
const LISTENING = 8;
const ORDER = 16;

const EFFECTS = new Map<string, number>();

function declare(effect: number, names: Iterable<string>): void {
  for (const name of names) EFFECTS.set(name, (EFFECTS.get(name) ?? 0) | effect);
}

declare(LAYOUT | PAINT, STYLE_SETTERS.keys());
declare(TEXT, ['color', 'backgroundColor', 'dimColor', 'bold', 'italic', 'underline', 'strikethrough']);
declare(TEXT, ['inverse', 'wrap', 'href', 'transform']);
declare(PAINT, ['backgroundColor', 'overflow', 'overflowX', 'overflowY', 'contentOffsetX', 'contentOffsetY']);
declare(PAINT, [
  'pointerEvents',
  'draw',
  'resolution',
  'scrollAxis',
  'scrollbar',
  'scrollbarColor',
  'stickToBottom',
]);
declare(PAINT, ['anchor', 'placement', 'modal']);
declare(PAINT | ORDER, ['zIndex']);
declare(LISTENING, LISTENING_PROPS);
for (const side of ['', 'Top', 'Right', 'Bottom', 'Left']) {
  declare(PAINT, [`border${side}Color`, `border${side}DimColor`, `border${side}BackgroundColor`]);
}

type Bag = Readonly<Record<string, unknown>>;

/** Gives an element new props, and does only the work that the changed ones call for. */
export function updateProps(element: Element, props: HostProps): void {
  const previous = element.props;
  let effects = effectsOfChange(previous as Bag, props as Bag);
  if (previous.children !== props.children) {
    if (isInlineText(previous.children) || isInlineText(props.children)) effects |= TEXT;
  }
  const { scene, yogaNode } = element;
  if (!element.id) {
    element.props = props;
    return;
  }
  if (effects & PAINT) scene.invalidate(blockOf(element));
  if (effects & LISTENING) scene.demand.count(element, -1);
  element.props = props;
  if (effects & LISTENING) scene.demand.count(element, 1);
  if (effects & TEXT) invalidateText(element);
  if (effects & ORDER) scene.markStale(element);
  if (effects & LAYOUT && yogaNode && !element.text) {
    for (const name in { ...previous, ...props }) {
      if ((previous as Bag)[name] !== (props as Bag)[name]) STYLE_SETTERS.get(name)?.(yogaNode, element);
    }
  }
  if (props.isStatic) scene.pendingStatics.add(element);
  if (props.draw) scene.pendingCanvases.add(element);
}

function effectsOfChange(previous: Bag, next: Bag): number {
  let effects = 0;
  for (const name in next) if (next[name] !== previous[name]) effects |= EFFECTS.get(name) ?? 0;
  for (const name in previous) if (!(name in next)) effects |= EFFECTS.get(name) ?? 0;
  return effects;
}
