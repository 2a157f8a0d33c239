import type { PanelLayoutProps } from '../../state/layout-props.ts';

const LAYOUT_PROP =
  /^(?:(?:min|max)(?:Width|Height)|width|height|flex(?:Grow|Shrink|Basis)|alignSelf|margin.*)$/;

/** The layout props that are set, for a widget whose other props are read by its hooks. */
export const pickLayout = (props: PanelLayoutProps): PanelLayoutProps =>
  Object.fromEntries(
    Object.entries(props).filter(([name, value]) => value !== undefined && LAYOUT_PROP.test(name)),
  );
