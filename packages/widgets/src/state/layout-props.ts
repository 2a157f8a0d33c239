import type { BoxProps } from 'inkpaw';

/** How a widget sits in its parent, as on `Box`. */
export type LayoutProps = Pick<
  BoxProps,
  | 'width'
  | 'minWidth'
  | 'maxWidth'
  | 'flexGrow'
  | 'flexShrink'
  | 'flexBasis'
  | 'alignSelf'
  | `margin${'' | 'X' | 'Y' | 'Top' | 'Right' | 'Bottom' | 'Left'}`
>;

/** The same, for a widget that may be more than one row high. */
export type PanelLayoutProps = LayoutProps & Pick<BoxProps, 'height' | 'minHeight' | 'maxHeight'>;
