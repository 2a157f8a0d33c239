import type { CommonProps, DOMElement, TextStyles } from '@inkpaw/scene';
import { type ReactElement, type ReactNode, type Ref, use } from 'react';
import { AppContext } from '../app/app.ts';
import { useHost } from './use-host.ts';

/** The props of `Text`. */
export interface TextProps extends TextStyles, CommonProps {
  readonly children?: ReactNode;
}

/** Styled text. It holds strings and other `Text`, and no `Box`. */
export function Text(props: TextProps & { readonly ref?: Ref<DOMElement> }): ReactElement | null {
  const element = useHost('ink-text', props, undefined);
  if (props.children !== undefined && props.children !== null) return element;
  return props['aria-label'] && use(AppContext)?.options.isScreenReaderEnabled ? element : null;
}
