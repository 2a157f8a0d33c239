import { Box, type BoxProps, Text } from 'inkpaw';
import type { ReactElement, ReactNode, Ref } from 'react';
import type { Control, ControlProps } from '../state/use-control.ts';
import { FieldContext } from '../state/use-form-field.ts';
import { stateLook } from '../theme/state-look.ts';
import { useTheme } from '../theme/theme.tsx';
import { type FrameProps, useBounds } from './frame.ts';
import { VirtualList, type VirtualListHandle, type VirtualListProps } from './virtual-list.tsx';

interface CollectionFrameProps
  extends FrameProps,
    ControlProps,
    Pick<BoxProps, 'aria-role' | 'aria-state' | 'onKeyDown' | 'onWheel'>,
    Pick<VirtualListProps, 'count' | 'renderItem' | 'getKey'> {
  readonly control: Control;
  readonly listRef: Ref<VirtualListHandle>;
  readonly header?: ReactNode;
  readonly emptyText: string;
}

/** What a table and a tree share: one Tab stop around a header and the rows, or a note that there are none. */
export function CollectionFrame(props: CollectionFrameProps): ReactElement {
  const { control, listRef, header, emptyText, count, renderItem, getKey, onKeyDown, ...rest } = props;
  const { disabled, autoFocus, id, 'aria-label': label, ...frame } = rest;
  const theme = useTheme();
  const look = stateLook({ isFocused: control.isFocused, isDisabled: disabled }, theme);
  return (
    <Box
      borderColor={control.isFocused ? theme.accent : theme.border}
      borderDimColor={disabled}
      {...frame}
      {...useBounds(frame)}
      ref={control.ref}
      flexDirection="column"
      userSelect="none"
      cursor={disabled ? 'not-allowed' : undefined}
      aria-state={{ ...frame['aria-state'], disabled }}
      // A key that comes up from a widget inside a row is not for the rows.
      onKeyDown={(event) => control.isFocused && !event.defaultPrevented && onKeyDown?.(event)}
    >
      {label !== undefined && <Box aria-label={label} />}
      {header}
      {count === 0 && (
        <Box paddingLeft={2} flexShrink={0}>
          <Text {...look} color={look.color ?? theme.muted} italic>
            {emptyText}
          </Text>
        </Box>
      )}
      <FieldContext.Provider value={undefined}>
        <VirtualList
          ref={listRef}
          {...{ count, renderItem, getKey, disabled }}
          flexGrow={1}
          flexBasis="auto"
          aria-role={undefined}
        />
      </FieldContext.Provider>
    </Box>
  );
}
