import { Box, Text } from 'inkpaw';
import type { ReactElement, ReactNode } from 'react';
import type { PanelLayoutProps } from '../state/layout-props.ts';
import { useTheme } from '../theme/theme.tsx';
import { Rule } from './rule.tsx';

/** The props of `Divider`. */
export interface DividerProps extends PanelLayoutProps {
  /** Text set into a horizontal line. */
  readonly label?: string;
  /** The same as `label`. */
  readonly children?: ReactNode;
  /** Where the label sits; `start` by default. */
  readonly align?: 'start' | 'center' | 'end';
  /** `horizontal` by default. A vertical one goes between the children of a row. */
  readonly orientation?: 'horizontal' | 'vertical';
  /** The theme's border colour by default. */
  readonly color?: string;
  /** A name that tests find it by. */
  readonly testID?: string;
}

/** A thin line across its parent. */
export function Divider(props: DividerProps): ReactElement {
  const theme = useTheme();
  const { children, label = children, align = 'start', orientation, color = theme.border, ...box } = props;
  if (orientation === 'vertical') {
    return <Rule isVertical color={color} aria-role="separator" flexShrink={0} minHeight={1} {...box} />;
  }
  return (
    <Box aria-role="separator" height={1} minHeight={1} {...box}>
      <Rule color={color} width={2} flexShrink={0} flexGrow={label && align === 'start' ? 0 : 1} />
      {label ? (
        <>
          <Box paddingX={1}>
            <Text color={theme.muted} wrap="truncate">
              {label}
            </Text>
          </Box>
          <Rule color={color} width={2} flexShrink={0} flexGrow={align === 'end' ? 0 : 1} />
        </>
      ) : null}
    </Box>
  );
}
