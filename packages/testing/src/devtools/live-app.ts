import { App, type AppOptions, type Terminal, type TerminalListener } from '@inkpaw/react/internal';
import type { ReactNode } from 'react';
import { Window } from '../window.ts';
import { override } from './override.ts';
import { SharedTerminal } from './shared-terminal.ts';
import { deliver, type Subject, subjects } from './subject.ts';
import type { LiveApp, LiveAppListener } from './types.ts';

class WrappedApp extends App {
  wrap = (node: ReactNode): ReactNode => node;

  override render(node: ReactNode): void {
    super.render(this.wrap(node));
  }
}

/** Starts an app as `render` would, with a tool attached if the app draws frames on a terminal. */
export function createLiveApp(options: AppOptions, tool: (app: LiveApp) => LiveAppListener): App {
  const window = new Window(1, 1, 3, options.ambiguousWidth ?? 1);
  let shared: SharedTerminal | undefined;
  const frameListeners = new Set<() => void>();
  let repainted: { top: number; bottom: number }[] = [];

  const openTerminal = (listener: TerminalListener): Terminal => {
    const followSize = (): void => void Object.assign(window, { columns: real.columns, rows: real.rows });
    const changes: Partial<TerminalListener> = {
      input(events) {
        const admitted = events.filter((event) => shared?.admits(event) ?? true);
        const shift = window.originRow - (real.originRow ?? Number.NaN);
        try {
          if (admitted.length > 0) deliver(subject, admitted, (some) => listener.input(some), shift);
        } catch (error) {
          // The tool lets the app outlive a handler's error, but stdin stops for good if one passes through it.
          queueMicrotask(() => {
            throw error;
          });
        }
      },
      resize() {
        followSize();
        listener.resize();
      },
    };
    const real = options.openTerminal(override(listener, changes));
    if (real.mode !== 'inline' && real.mode !== 'fullscreen') return real;
    followSize();
    shared = new SharedTerminal(real, window);
    return shared.forApp;
  };
  const app = new WrappedApp({
    ...options,
    openTerminal,
    onRender(metrics) {
      const rows = repainted;
      repainted = [];
      shared?.listener?.frame(metrics, rows);
      for (const listener of frameListeners) listener();
      options.onRender?.(metrics);
    },
  });
  const { scene, terminal, lifetime } = app;
  const subject: Subject = {
    ...{ app, window, inputListeners: new Set(), frameListeners },
    get view() {
      return { scene, screen: window.capture(), originRow: window.originRow };
    },
  };
  if (!shared) return app;

  const screen = shared;
  const live: LiveApp = {
    isFullScreen: terminal.mode === 'fullscreen',
    get columns() {
      return terminal.columns;
    },
    get rows() {
      return terminal.rows;
    },
    get colorScheme() {
      return terminal.colors.scheme;
    },
    colorLevel: terminal.colorLevel,
    get firstRow() {
      return screen.firstRow;
    },
    get logs() {
      return app.logs.entries;
    },
    elementAt(x, y) {
      const element = app.hasExited ? undefined : scene.painter.elementAt(x, y);
      return element === scene.root ? undefined : element;
    },
    show: (overlay) => screen.show(overlay),
    freeze: (isFrozen) => screen.freeze(isFrozen),
    print: (text) => terminal.print(text, 'stderr'),
    clear() {
      app.frames.run('now');
      terminal.clear();
    },
  };
  subjects.set(live, subject).set(scene, subject);
  const listener = tool(live);
  screen.listener = listener;
  app.wrap = (node) => listener.wrap(node);
  scene.painter.onRepaint = (top, bottom) => repainted.push({ top, bottom });
  app.logs.changes.subscribe(() => listener.log());
  lifetime.atEnd(() => listener.exit(app.hasCrashed ? lifetime.result : undefined));
  return app;
}
