import { Box, Text } from 'inkpaw';
import { type ReactElement, type ReactNode, useLayoutEffect, useRef } from 'react';
import type { LayoutProps } from '../state/layout-props.ts';
import { type ControlProps, useControl } from '../state/use-control.ts';
import { useValue, type ValueProps } from '../state/use-value.ts';
import { stateLook } from '../theme/state-look.ts';
import { useTheme } from '../theme/theme.tsx';
import { Body } from './body.tsx';
import { Mark } from './mark.tsx';
import { Pressable } from './pressable.tsx';

/** The props of `Collapsible`. Its value is whether it is open. */
export interface CollapsibleProps extends ControlProps, LayoutProps, ValueProps<boolean> {
  /** The line that always shows: strings and `Text`. */
  readonly title: ReactNode;
  /** Quieter text after the title, such as a count or a duration. */
  readonly description?: ReactNode;
  /** The content, laid out as a column. It is mounted only while open. */
  readonly children?: ReactNode;
}

/** A title that shows and hides the content under it. */
export function Collapsible(props: CollapsibleProps): ReactElement {
  const { title, description, children, value, defaultValue, onChange, ...rest } = props;
  const { disabled, autoFocus, id, testID, 'aria-label': name, ...layout } = rest;
  const theme = useTheme();
  const control = useControl(props);
  const [isOpen, setIsOpen] = useValue({ value, defaultValue, onChange }, false);
  // A view that follows its end would scroll the focused title away. After a click it holds the title itself.
  const isToggledByKey = useRef(false);
  useLayoutEffect(() => {
    if (isToggledByKey.current) control.ref.current?.scrollIntoView();
    isToggledByKey.current = false;
  }, [isOpen]);
  const look = stateLook(control, theme);
  const quiet = disabled ? look : { color: theme.muted };
  return (
    <Box flexDirection="column" {...layout}>
      <Pressable
        control={control}
        disabled={disabled}
        testID={testID}
        flexShrink={0}
        aria-role="button"
        aria-state={{ expanded: isOpen }}
        aria-label={name}
        keys={['enter', 'space', isOpen ? 'left' : 'right']}
        onPress={(event) => {
          isToggledByKey.current = 'key' in event;
          setIsOpen(!isOpen);
        }}
      >
        <Mark {...look} color={look.color ?? quiet.color} inverse={false}>
          {isOpen ? '▾ ' : '▸ '}
        </Mark>
        <Text wrap="truncate">
          <Text {...look}>{title}</Text>
          {description ? (
            <Text {...quiet}>
              <Text aria-label=", "> </Text>
              {description}
            </Text>
          ) : null}
        </Text>
      </Pressable>
      {isOpen ? (
        <Box flexDirection="column" paddingLeft={2}>
          <Body>{children}</Body>
        </Box>
      ) : null}
    </Box>
  );
}
