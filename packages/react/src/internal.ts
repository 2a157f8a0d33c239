// What the test driver builds its own kind of terminal from. No public entry point exports it.
export {
  type Frame,
  systemClock,
  type Terminal,
  type TerminalListener,
  type Tracking,
} from '@inkpaw/terminal';
export { App, type AppOptions } from './app/app.ts';
export { captureLogs } from './app/capture-logs.ts';
export { LayerContext, StaticContext } from './app/contexts.ts';
export { INERT_TERMINAL } from './app/inert-terminal.ts';
export { isError } from './app/lifetime.ts';
export { checkOptions } from './app/options.ts';
export { useRuntime } from './hooks/use-runtime.ts';
export { appFactory } from './render.ts';
export { injectIntoDevTools } from './renderer/reconciler.ts';
