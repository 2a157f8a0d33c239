import RefreshRuntime from 'react-refresh/runtime';
import { devTools } from '../host/dev-tools.ts';
import type { Story } from '../stories/story.ts';

/** Lets React Refresh see the apps that start from now on. */
export function connectRefresh(): void {
  RefreshRuntime.injectIntoGlobalHook(
    globalThis as Parameters<typeof RefreshRuntime.injectIntoGlobalHook>[0],
  );
  devTools().injectIntoDevTools();
}

/** Shows the newest version of every component. One whose hooks changed is mounted again. */
export const refresh = (): void => void RefreshRuntime.performReactRefresh();

/** Makes the components that run a story's `render` and decorators versions of those that did so before. */
export function registerStory(path: string, { exportName, layers }: Story): void {
  for (const [depth, { components, calls }] of layers.entries()) {
    for (const [index, component] of components.entries()) {
      // They call the story's function as they would a hook, so its hooks are theirs.
      RefreshRuntime.setSignature(component, '', false, () => [calls]);
      RefreshRuntime.register(component, `${path} ${exportName} ${depth} ${index}`);
    }
  }
}
