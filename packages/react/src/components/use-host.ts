import { checkBorderStyle, type HostProps } from '@inkpaw/scene';
import { type ReactElement, use } from 'react';
import { MouseSettingsContext, mouseProviders } from '../app/contexts.ts';
import { host } from '../renderer/host.ts';
import type { HostType } from '../renderer/host-config.ts';

/** An element of the scene with its ref and its `MouseProvider`'s settings. Most need neither, and no copy. */
export function useHost(type: HostType, props: HostProps, ref: unknown): ReactElement {
  const mouseSettings = mouseProviders.exist ? use(MouseSettingsContext) : undefined;
  if (props.borderStyle) checkBorderStyle(props.borderStyle);
  return host(type, mouseSettings || ref ? { ref, ...props, mouseSettings } : props);
}
