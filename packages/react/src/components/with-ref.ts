import { forwardRef, type ReactElement, version } from 'react';

/** Lets a component take `ref` as a prop on React 18, as it does from 19. */
export function withRef<Props, Result extends ReactElement | null>(
  component: (props: Props) => Result,
): typeof component {
  if (!version.startsWith('18.')) return component;
  const forwarding = forwardRef((props, ref) => component((ref ? { ...props, ref } : props) as Props));
  forwarding.displayName = component.name;
  return forwarding as unknown as typeof component;
}
