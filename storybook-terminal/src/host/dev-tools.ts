import { mount } from 'inkpaw/testing';
import { UsageError } from '../cli/usage-error.ts';

/** What inkpaw lets its own tools do with an app. */
export type DevTools = (typeof mount)['~devtools'];
export type LiveApp = Parameters<Parameters<DevTools['attach']>[0]>[0];
export type LiveAppListener = ReturnType<Parameters<DevTools['attach']>[0]>;
export type Tint = Parameters<LiveApp['show']>[0]['tints'][number];
export type Recording = ReturnType<ReturnType<DevTools['record']>>;

/** Throws if the project's inkpaw is not one that this release can work with. */
export function devTools(): DevTools {
  const tools: DevTools | undefined = mount['~devtools'];
  if (tools?.version === 1) return tools;
  throw new UsageError('inkpaw and inkpaw-storybook do not match. Update both to their newest versions.');
}
