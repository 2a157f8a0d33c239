import { NO_LOOK, styledText } from '@inkpaw/cells';
import { joinChildren } from '../text/text-content.ts';
import { boxChildren, isDisplayed } from '../tree/ancestry.ts';
import type { Element } from '../tree/element.ts';

/** What a screen reader should say for an element: its states and role, then its label or content. */
export function describe(element: Element, parentRole?: string): string {
  const { props } = element;
  if (!isDisplayed(element) || props['aria-hidden']) return '';
  const role = props['aria-role'];
  let speech = element.text ? spoken(element) : (props['aria-label'] ?? describeChildren(element));
  speech = styledText(speech, NO_LOOK, undefined, 1).text;
  if (role && role !== parentRole) speech = `${role}: ${speech}`;
  const states = Object.entries(props['aria-state'] ?? {}).flatMap(([name, isOn]) => (isOn ? [name] : []));
  return states.length > 0 ? `(${states.join(', ')}) ${speech}` : speech;
}

function spoken(text: Element): string {
  const { transform, 'aria-label': label, 'aria-hidden': isHidden } = text.props;
  if (isHidden) return '';
  const content = label ?? joinChildren(text, spoken);
  return transform && text.nodeName === 'ink-virtual-text' && content ? transform(content, 0) : content;
}

function describeChildren(box: Element): string {
  const { flexDirection = box.nodeName === 'ink-root' ? 'column' : 'row' } = box.props;
  const parts = boxChildren(box)
    .filter((child) => !child.props.isStatic)
    .map((child) => describe(child, box.props['aria-role']))
    .filter(Boolean);
  if (flexDirection.endsWith('reverse')) parts.reverse();
  return parts.join(flexDirection.startsWith('row') ? ' ' : '\n');
}
