import {
  Box,
  type DOMElement,
  type KeyboardEvent,
  type Placement,
  ScrollView,
  Text,
  useClickOutside,
  useWindowSize,
} from 'inkpaw';
import { type ReactElement, type ReactNode, useRef } from 'react';
import { Body } from '../controls/body.tsx';
import { SpokenName } from '../controls/spoken-name.tsx';
import { GeneralErrors } from '../forms/general-errors.tsx';
import { CloseMark } from './close-mark.tsx';
import { Panel } from './panel.tsx';
import { isInToast } from './toast.tsx';

/** The props of `Dialog`. */
export interface DialogProps {
  /** True by default, so that rendering a dialog opens it. */
  readonly open?: boolean;
  /** Called for Escape, the cross or a click outside. Without it, only its own buttons can close it. */
  readonly onClose?: () => void;
  readonly title?: string;
  /** Buttons, in a row at the bottom right. */
  readonly actions?: ReactNode;
  /** True by default. Turn it off where a stray click would lose what was typed. */
  readonly closeOnClickOutside?: boolean;
  /** How far the app beneath fades, from 0 to 1, as on `Layer`; halfway by default. */
  readonly backdrop?: boolean | number;
  /** The part of the screen it sits in; `center` by default. */
  readonly placement?: Placement;
  /** By default it fits its content, between 30 and 64 cells. It never outgrows the window. */
  readonly width?: number | string;
  /** By default it fits its content. The body scrolls when that is too tall. */
  readonly height?: number | string;
  /** A name that tests find it by. */
  readonly testID?: string;
  /** What a screen reader calls it; the title by default. */
  readonly 'aria-label'?: string;
  /** The body, laid out as a column. */
  readonly children?: ReactNode;
}

const FITTED = { minWidth: 30, maxWidth: 64 };

/** A panel that holds the focus and shuts out the rest of the app until it closes. */
export function Dialog({ open = true, ...props }: DialogProps): ReactElement | null {
  return open ? <OpenDialog {...props} /> : null;
}

function rowsForKey(event: KeyboardEvent, page: number): number {
  if (event.matches('up', 'down')) return event.key === 'up' ? -1 : 1;
  if (event.matches('pageup', 'pagedown')) return event.key === 'pageup' ? -page : page;
  return 0;
}

function OpenDialog(props: Omit<DialogProps, 'open'>): ReactElement {
  const {
    onClose,
    title,
    actions,
    closeOnClickOutside = true,
    backdrop = true,
    children,
    'aria-label': name = title,
    ...layer
  } = props;
  const ref = useRef<DOMElement>(null);
  const body = useRef<DOMElement>(null);
  const { rows } = useWindowSize();
  useClickOutside(ref, ({ target }) => isInToast(target) || onClose?.(), { isActive: closeOnClickOutside });

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.defaultPrevented) return;
    const view = body.current;
    // The body must be readable while the focus is on a button below it.
    const distance =
      view && !view.contains(event.target) ? rowsForKey(event, Math.max(1, view.clientHeight - 1)) : 0;
    if (distance !== 0 && view && view.scrollHeight > view.clientHeight) view.scrollBy(0, distance);
    else if (onClose && event.matches('escape')) onClose();
    else return;
    event.preventDefault();
  };

  return (
    <Panel
      ref={ref}
      modal
      backdrop={backdrop}
      paddingX={1}
      rowGap={rows > 8 ? 1 : 0}
      maxHeight={rows}
      aria-role="dialog"
      onKeyDown={onKeyDown}
      {...(layer.width === undefined ? FITTED : undefined)}
      {...layer}
    >
      {title ? (
        <Box flexShrink={0} justifyContent="space-between">
          <Text bold wrap="prose" aria-label={name}>
            {title}
          </Text>
          {onClose ? <CloseMark onPress={onClose} /> : null}
        </Box>
      ) : (
        <SpokenName name={name} />
      )}
      {children === undefined ? null : (
        <ScrollView ref={body} flexGrow={1}>
          <Body>{children}</Body>
        </ScrollView>
      )}
      <GeneralErrors dialog={ref} />
      {actions ? (
        <Box flexShrink={0} flexWrap="wrap" justifyContent="flex-end" columnGap={1}>
          {actions}
        </Box>
      ) : null}
    </Panel>
  );
}
