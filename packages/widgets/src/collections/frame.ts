import { type BoxProps, useWindowSize } from 'inkpaw';
import type { PanelLayoutProps } from '../state/layout-props.ts';

/** The props of `Box` that size, place and frame a collection. */
export type FrameProps = PanelLayoutProps &
  Pick<BoxProps, Extract<keyof BoxProps, `border${string}` | `padding${'X' | 'Left' | 'Right'}`>>;

/** Keeps a collection's size from following its content, which may be a million rows high. */
export function useBounds(props: FrameProps, scrolls = true): FrameProps {
  const { height, maxHeight, flexGrow, flexBasis, width } = props;
  const followsWindow = scrolls && maxHeight === undefined && typeof height !== 'number';
  const { rows } = useWindowSize({ isActive: followsWindow });
  const isSized = height !== undefined || width !== undefined;
  return {
    maxHeight: followsWindow ? rows : maxHeight,
    flexBasis: flexBasis ?? (flexGrow && !isSized ? 0 : undefined),
  };
}
