// `<ink-box>` and `<ink-text>` are the elements under Ink's components. Some apps write them directly.
import type { HostProps } from '@inkpaw/scene';
import { shared } from '@inkpaw/terminal';
import { type Fiber, writtenName } from './misplaced.ts';

interface InkProps extends HostProps {
  readonly style?: HostProps;
  readonly internal_transform?: HostProps['transform'];
}

/** Ink's `Box` sets its own defaults. The bare element has Yoga's. */
const YOGA_DEFAULTS: HostProps = { flexDirection: 'column', flexShrink: 0 };

/** Our props for one of Ink's elements, which keeps its layout in `style`. */
export function fromInkProps({ style, internal_transform: transform, ...props }: InkProps): HostProps {
  return { ...YOGA_DEFAULTS, transform, wrap: style?.textWrap, ...props, ...style };
}

const WARNING = `A component from the real Ink is rendering inside inkpaw, where its hooks cannot work.
An add-on has been given its own copy of Ink; "npm explain ink" shows which. In your own project, add
"overrides": { "ink": "$ink" } to package.json. In a package that you publish, also bundle the add-on
into your own code, because npm ignores the overrides of a dependency.`;

/** Says once that an element comes from Ink's own `Box`, `Text` or `Transform`, which give it these props. */
export function warnOfRealInk(props: object, fiber: Fiber): void {
  const hasInksProps = 'internal_transform' in props || 'internal_accessibility' in props;
  if (!hasInksProps || !writtenName(fiber, '')) return;
  shared('real-ink-warning', () => {
    // Printing draws the frame again, which must wait until React has finished.
    queueMicrotask(() => console.warn(WARNING));
    return {};
  });
}
