import { bufferToString, type Point } from '@inkpaw/cells';
import { createActions } from './actions.ts';
import { audit } from './audit/index.ts';
import { readCell, screenText } from './cell.ts';
import { subjects } from './devtools/subject.ts';
import { locate, type Target } from './locate.ts';
import type { Session } from './session.ts';
import { bufferToSvg } from './svg/index.ts';
import type { TestApp } from './types.ts';
import { waitFor } from './wait-for.ts';

/** The actions and views of a session, as a test uses them. */
export function createDriver(session: Session): TestApp {
  const { app, window, requests, clock } = session;
  const find = (target: Target): Point => locate(target, session.view);
  const pointOf = (target: Target | number, y = 0): Point =>
    typeof target === 'number' ? { x: target, y } : find(target);

  const driver: TestApp = {
    ...createActions({
      send: (bytes) => session.send(bytes),
      locate: find,
      tracking: () => requests.tracking,
      typing: app.input.typing,
    }),
    write: (bytes) => session.write(bytes),
    async resize(size: number | { columns: number; rows: number }, rows?: number) {
      if (typeof size === 'number') session.resize(size, rows ?? window.rows);
      else session.resize(size.columns, size.rows);
      await session.settle();
    },
    async rerender(next) {
      if (typeof next === 'function')
        throw new TypeError('Mount an element, such as <App />, not a component.');
      app.render(next);
      await session.settle();
    },
    async advanceTime(ms) {
      if (!clock)
        throw new Error('advanceTime needs the manual clock, but the app was mounted with clock: "real".');
      if (!(ms >= 0 && Number.isFinite(ms))) throw new RangeError(`Time can’t advance by ${ms} ms.`);
      const until = clock.now() + ms;
      session.passDecoderTime(ms);
      while (clock.step(until)) await session.settle();
      await session.settle();
    },
    waitFor: (condition, { timeout = 5000 } = {}) => waitFor(session, condition, timeout),
    async audit() {
      await session.settle();
      if (app.hasExited) throw new Error('The app has exited, so there is nothing to audit.');
      return audit(app, session.view, session.colorScheme ?? 'dark');
    },
    async unmount() {
      app.exit();
      await session.settle();
    },
    waitUntilExit: () => app.lifetime.outcome(),
    onFrame(listener) {
      session.frameListeners.add(listener);
      return () => {
        session.frameListeners.delete(listener);
      };
    },
    text: () => screenText(session.screen),
    ansi: () => bufferToString(session.screen),
    svg: (svgOptions) => bufferToSvg(session.screen, { ...svgOptions, cursor: window.cursor }),
    locate: find,
    cellAt(target: Target | number, row?: number) {
      const { x, y } = pointOf(target, row);
      return readCell(session.screen, x, y);
    },
    elementAt(target: Target | number, row?: number) {
      const { x, y } = pointOf(target, row);
      const element = app.hasExited ? undefined : app.scene.painter.elementAt(x, y - window.originRow);
      return element === app.scene.root ? undefined : element;
    },
    get columns() {
      return window.columns;
    },
    get rows() {
      return window.rows;
    },
    get cursor() {
      return window.cursor;
    },
    get tracking() {
      return requests.tracking;
    },
    get title() {
      return requests.title;
    },
    get pointerShape() {
      return requests.pointerShape;
    },
    get clipboard() {
      return requests.clipboard;
    },
    get logs() {
      return app.logs.entries;
    },
    get hasExited() {
      return app.hasExited;
    },
  };
  subjects.set(driver, session).set(app.scene, session);
  return driver;
}
