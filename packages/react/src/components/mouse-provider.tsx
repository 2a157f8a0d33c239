import { DEFAULT_MOUSE_SETTINGS, type MouseSettings } from '@inkpaw/scene';
import { type ReactElement, type ReactNode, useContext, useMemo } from 'react';
import { MouseSettingsContext, mouseProviders } from '../app/contexts.ts';

/** The props of `MouseProvider`. What is left out is inherited. */
export interface MouseProviderProps extends Partial<MouseSettings> {
  readonly children?: ReactNode;
}

/** Changes the mouse's settings for what is inside. The mouse works without one. */
export function MouseProvider(props: MouseProviderProps): ReactElement {
  mouseProviders.exist = true;
  const outer = useContext(MouseSettingsContext) ?? DEFAULT_MOUSE_SETTINGS;
  const {
    enabled = outer.enabled,
    doubleClickMs = outer.doubleClickMs,
    wheelStep = outer.wheelStep,
    clickThrough = outer.clickThrough,
  } = props;
  const settings = useMemo(
    () => ({ enabled, doubleClickMs, wheelStep, clickThrough }),
    [enabled, doubleClickMs, wheelStep, clickThrough],
  );
  return <MouseSettingsContext.Provider value={settings}>{props.children}</MouseSettingsContext.Provider>;
}
