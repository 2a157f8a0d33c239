import type { CommonProps, DOMElement, TextStyles } from '@inkpaw/scene';
import type { ReactElement, ReactNode, Ref } from 'react';
import { AppContext } from '../app/app.ts';
import { useContextIf, useHost } from './use-host.ts';
import { withRef } from './with-ref.ts';

/** The props of `Text`. */
export interface TextProps extends TextStyles, CommonProps {
  readonly children?: ReactNode;
}

/** Styled text. It holds strings and other `Text`, and no `Box`. */
export const Text: (props: TextProps & { readonly ref?: Ref<DOMElement> }) => ReactElement | null = withRef(
  function Text(props) {
    const element = useHost('ink-text', props, undefined);
    const isEmpty = props.children === undefined || props.children === null;
    const hasLabelOnly = isEmpty && Boolean(props['aria-label']);
    const app = useContextIf(hasLabelOnly, AppContext);
    return !isEmpty || (hasLabelOnly && app?.options.isScreenReaderEnabled) ? element : null;
  },
);
