import { detectColorLevel } from '@inkpaw/terminal';
import type { ReactNode } from 'react';
import type { App } from './app/app.ts';
import { createDetachedApp } from './app/detached-app.ts';
import { isError } from './app/lifetime.ts';
import { reconciler } from './renderer/reconciler.ts';

/** The options of `renderToString`. */
export interface RenderToStringOptions {
  /** 80 by default. */
  columns?: number;
}

/** Renders once, to a string, touching no stream. Layout effects show in it; other effects do not. */
export function renderToString(node: ReactNode, { columns = 80 }: RenderToStringOptions = {}): string {
  if (reconciler.isAlreadyRendering()) {
    throw new Error(
      'renderToString() can’t run while React is rendering or running effects. Call it outside.',
    );
  }
  let statics = '';
  let frame: string | undefined;
  const app: App = createDetachedApp({
    columns: Number.isFinite(columns) ? Math.max(0, Math.floor(columns)) : 80,
    colorLevel: detectColorLevel(),
    printStatic: (text) => {
      statics += text;
    },
    presentText: (text) => {
      frame = text || app.scene.layout.root.height > 0 ? text : undefined;
    },
  });
  app.render(node);
  app.exit();
  if (isError(app.lifetime.result)) throw app.lifetime.result;
  return frame === undefined ? statics.replace(/\n$/, '') : statics + frame;
}
