import { NO_LOOK, styledText } from '@inkpaw/cells';
import { joinChildren } from '../text/text-content.ts';
import { closest, isDisplayed } from '../tree/ancestry.ts';
import type { Element } from '../tree/element.ts';
import { borderTitleOf } from './border-title.ts';

const isSilent = (element: Element): boolean =>
  !isDisplayed(element) || Boolean(element.props['aria-hidden']);

/** What a screen reader should say for an element: its role and states, then its label or content. */
export function describe(element: Element, parentRole?: string): string {
  const { props } = element;
  if (isSilent(element)) return '';
  if (props.isStatic && closest(element.parentNode, (box) => isSilent(box) || box.props['aria-label']))
    return '';
  const role = props['aria-role'];
  let speech =
    element.nodeName === 'ink-text' ? spoken(element) : props['aria-label'] || describeChildren(element);
  speech = styledText(speech, NO_LOOK, undefined, 1).text;
  const states = Object.entries(props['aria-state'] ?? {}).flatMap(([name, isOn]) => (isOn ? [name] : []));
  if (states.length > 0) speech = `(${states.join(', ')}) ${speech}`;
  return role && role !== parentRole ? `${role}: ${speech}` : speech;
}

function spoken(text: Element): string {
  const { 'aria-label': label, 'aria-hidden': isHidden } = text.props;
  return isHidden ? '' : label || joinChildren(text, spoken);
}

function describeChildren(box: Element): string {
  const { flexDirection = box.nodeName === 'ink-root' ? 'column' : 'row' } = box.props;
  const parts = (box.children as Element[])
    .filter((child) => !child.props.isStatic)
    .map((child) => describe(child, box.props['aria-role']))
    .filter(Boolean);
  if (flexDirection.endsWith('reverse')) parts.reverse();
  const content = parts.join(flexDirection.startsWith('row') ? ' ' : '\n');
  return [borderTitleOf(box.props), content].filter(Boolean).join('\n');
}
