import { checkBorderStyle, type HostProps } from '@inkpaw/scene';
import React, { type Context, type ReactElement } from 'react';
import { MouseSettingsContext, mouseProviders } from '../app/contexts.ts';
import { withCommonShape } from '../renderer/development-cost.ts';
import { host } from '../renderer/host.ts';
import type { HostType } from '../renderer/host-config.ts';

/** Reads a context only when it is needed, where React allows that: 18 has no `use`. */
export const useContextIf: <Value>(isNeeded: boolean, context: Context<Value>) => Value | undefined =
  React.use
    ? (isNeeded, context) => (isNeeded ? React.use(context) : undefined)
    : (_isNeeded, context) => React.useContext(context);

/** An element of the scene with its ref and its `MouseProvider`'s settings. Most need neither, and no copy. */
export function useHost(type: HostType, given: HostProps, ref: unknown): ReactElement {
  const props = withCommonShape(given);
  const mouseSettings = useContextIf(mouseProviders.exist, MouseSettingsContext);
  if (props.borderStyle) checkBorderStyle(props.borderStyle);
  return host(
    type,
    mouseSettings || ref ? { ...props, ...(ref ? { ref } : undefined), mouseSettings } : props,
  );
}
