import { type AriaRole, describeForScreenReader, type Element } from '@inkpaw/scene';
import { childElements } from './elements.ts';

/** An element by what a screen reader calls it. */
export interface RoleTarget {
  readonly role: AriaRole;
  /** The whole name, or a pattern in it. The value that follows a field's label may be left out. */
  readonly name?: string | RegExp;
}

/** These say their value after their label: "Volume 40". */
const SAYS_VALUE = new Set<unknown>(['combobox', 'progressbar', 'separator', 'slider', 'textbox']);
/** These say their label first, and then all that they hold. */
const HOLDS_OTHERS = /^(dialog|list|listbox|log|menu|radiogroup|row|table|tablist|tabpanel|toolbar|tree)$/;

const oneLine = (text: string): string => text.replace(/\s+/g, ' ').trim();

/** What a screen reader says for an element, without its role and states. */
export function accessibleName(element: Element): string {
  const { 'aria-role': role, 'aria-state': states = {} } = element.props;
  const speech = describeForScreenReader(element, role);
  return oneLine(Object.values(states).some(Boolean) ? speech.slice(speech.indexOf(')') + 1) : speech);
}

/** The first thing that a container says, such as a dialog's title. */
function firstSaid(element: Element): string {
  const first = childElements(element).find((child) => accessibleName(child));
  if (element.nodeName !== 'ink-box' || element.props['aria-label'] || !first) return accessibleName(element);
  return firstSaid(first);
}

function isLabelled(element: Element, label: string): boolean {
  const role = element.props['aria-role'] ?? '';
  // Anything may add to its label after a comma: "New, Ctrl+N".
  const gaps = SAYS_VALUE.has(role) ? [', ', ': ', ' '] : [', '];
  if (gaps.some((gap) => accessibleName(element).startsWith(label + gap))) return true;
  return HOLDS_OTHERS.test(role) && firstSaid(element) === label;
}

/** Those of the elements that have a name. A whole name wins over a label that something follows. */
export function withName(elements: readonly Element[], name: RoleTarget['name']): readonly Element[] {
  if (name === undefined) return elements;
  if (typeof name !== 'string')
    return elements.filter((element) => accessibleName(element).search(name) >= 0);
  const exact = elements.filter((element) => accessibleName(element) === oneLine(name));
  return exact.length > 0 ? exact : elements.filter((element) => isLabelled(element, oneLine(name)));
}
