import type { App } from '@inkpaw/react/internal';
import { type Component, Owners } from '../../owners.ts';

const MASK_RUN = /[*•●·∙⁕◦]{2,}/g;

const masks = ({ name, props }: Component): boolean =>
  Boolean(props.mask) ||
  props.type === 'password' ||
  /(Password|Passphrase|Secret)(Input|Field|Prompt)?$/.test(name);

/** Ink's add-ons all hear every key, and are told by a prop when it is not their turn. */
const isResting = ({ props }: Component): boolean =>
  props.focus === false || props.isActive === false || Boolean(props.isDisabled || props.disabled);

/** Whether the next key would go to a field that hides its text. */
export function isMaskedFieldActive(app: App): boolean {
  const owners = new Owners(app);
  const { element } = app.scene.focus;
  if (element && owners.of(element).some(masks)) return true;
  if (element?.props['aria-role'] === 'textbox') return false;
  // A field that is tied to an element has the focus or not, which was just looked at.
  const tied = new Set(app.scene.focus.elements.flatMap((each) => owners.of(each)));
  return owners.components.some(
    (component) => masks(component) && !isResting(component) && !tied.has(component),
  );
}

/** For fields that say nothing of themselves: how many cells of a screen look like hidden text. */
export const countMaskCells = (screen: string): number => (screen.match(MASK_RUN) ?? []).join('').length;
