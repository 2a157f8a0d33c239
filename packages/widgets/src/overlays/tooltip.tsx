import {
  Box,
  type DOMElement,
  type KeyboardEvent,
  type Placement,
  Text,
  useFocusWithin,
  useKey,
} from 'inkpaw';
import { type ReactElement, type ReactNode, useRef, useState } from 'react';
import { Body } from '../controls/body.tsx';
import type { LayoutProps } from '../state/layout-props.ts';
import { useDelay } from '../state/use-delay.ts';
import { Panel } from './panel.tsx';

/** The props of `Tooltip`. */
export interface TooltipProps extends LayoutProps {
  /** The hint: strings and `Text`. With none, nothing shows. */
  readonly label?: ReactNode;
  /** `top-start` by default. It flips to stay on screen. */
  readonly placement?: Placement;
  /** Milliseconds of hovering before it shows; 500 by default. The focus shows it at once. */
  readonly delay?: number;
  /** Keeps it from showing. */
  readonly disabled?: boolean;
  /** A name that tests find the hint by. */
  readonly testID?: string;
  /** What the hint is about. */
  readonly children?: ReactNode;
}

const MAX_WIDTH = 44;

/** A hint beside its children, while the pointer rests on them or the focus is in them. */
export function Tooltip(props: TooltipProps): ReactElement {
  const { label, placement = 'top-start', delay = 500, disabled, testID, children, ...layout } = props;
  const ref = useRef<DOMElement>(null);
  const hasFocus = useFocusWithin(ref);
  const [hover, setHover] = useState<'away' | 'waiting' | 'rested'>('away');
  const [isDismissed, setIsDismissed] = useState(false);
  if (isDismissed && hover === 'away' && !hasFocus) setIsDismissed(false);
  const isAllowed = Boolean(label) && !disabled && !isDismissed;
  const isShown = isAllowed && (hasFocus || hover === 'rested');
  useDelay(delay, isAllowed && hover === 'waiting', () => setHover('rested'));

  const onKey = (event: KeyboardEvent): void => {
    if (!isShown) return;
    setIsDismissed(true);
    if (event.matches('escape')) event.preventDefault();
  };
  useKey('escape', onKey, { isActive: isShown });

  return (
    <Box alignItems="flex-start" {...layout}>
      <Box
        ref={ref}
        flexGrow={layout.width === undefined && layout.flexGrow === undefined ? 0 : 1}
        // Moves, unlike entering, do not come from a popup that the children have opened.
        onMouseMove={() => {
          if (hover !== 'away') return;
          setHover('waiting');
          setIsDismissed(false);
        }}
        onMouseLeave={() => setHover('away')}
        onMouseDownCapture={() => {
          setHover('waiting');
          setIsDismissed(true);
        }}
        onKeyDownCapture={onKey}
      >
        <Body>{children}</Body>
      </Box>
      {isShown ? (
        <Panel
          anchor={ref}
          placement={placement}
          maxWidth={MAX_WIDTH}
          paddingX={1}
          pointerEvents="none"
          testID={testID}
          aria-role="tooltip"
        >
          <Text wrap="prose">{label}</Text>
        </Panel>
      ) : null}
    </Box>
  );
}
