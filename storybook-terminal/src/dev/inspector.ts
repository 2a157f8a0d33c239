import type { RenderMetrics } from 'inkpaw';
import type { LiveApp, LiveAppListener, Tint } from '../host/dev-tools.ts';
import { boxTints } from '../inspect/box-model.ts';
import {
  ARROWS,
  AT_ORIGIN,
  LARGE_STEP,
  type Probe,
  pressedAt,
  probedElement,
  toParent,
} from '../inspect/probe.ts';

export const TABS = ['Elements', 'Console', 'Frames'] as const;
export type Tab = (typeof TABS)[number];

export interface FrameReport extends RenderMetrics {
  readonly number: number;
}

const MOST_FRAMES = 200;
const FLASH_MS = 200;
const FLASH_COLOR = '#a03fb0';

/** What the inspector over a running app shows, and what keys and the pointer do to that. */
export class Inspector {
  isOpen = false;
  isFlashing = false;
  tab: Tab = 'Elements';
  probe = AT_ORIGIN;
  side: 'top' | 'bottom' = 'bottom';
  /** The newest last. */
  readonly frames: FrameReport[] = [];
  readonly #app: LiveApp;
  readonly #changed: () => void;
  readonly #flashes = new Set<Tint[]>();

  constructor(app: LiveApp, changed: () => void) {
    this.#app = app;
    this.#changed = changed;
  }

  /** On the other tabs the app keeps its input, so that its logs and frames can be watched as it is used. */
  get isPointing(): boolean {
    return this.isOpen && this.tab === 'Elements';
  }

  get height(): number {
    return Math.min(this.#app.rows, Math.max(5, Math.min(12, Math.floor(this.#app.rows / 2) - 1)));
  }

  get tints(): Tint[] {
    const element = this.isPointing ? probedElement(this.#app, this.probe) : undefined;
    return [...[...this.#flashes].flat(), ...boxTints(element)];
  }

  set(change: Partial<Pick<Inspector, 'isOpen' | 'isFlashing' | 'tab' | 'probe' | 'side'>>): void {
    Object.assign(this, change);
    this.#changed();
  }

  nextTab(): void {
    this.set({ tab: TABS[(TABS.indexOf(this.tab) + 1) % TABS.length] });
  }

  flip(): void {
    this.set({ side: this.side === 'top' ? 'bottom' : 'top' });
  }

  /** Returns whether the key was the inspector's. */
  key(binding: string): boolean {
    if (binding === 'f12')
      this.set({ isOpen: !this.isOpen, probe: this.#within({ ...this.probe, isPinned: false }) });
    else if (this.isOpen && binding === 'f8') this.nextTab();
    else if (this.isOpen && binding === 'f7') this.set({ isFlashing: !this.isFlashing });
    else if (!this.isPointing || binding === 'ctrl+c') return false;
    else this.#point(binding);
    return true;
  }

  readonly pointer: LiveAppListener['pointer'] = (action, x, y) => {
    // The wheel still scrolls, to bring more into view.
    if (!this.isPointing || action === 'wheel') return false;
    if (action === 'press') this.set({ probe: pressedAt(this.probe, x, y) });
    else if (action === 'move' && !this.probe.isPinned) this.set({ probe: { ...AT_ORIGIN, x, y } });
    return true;
  };

  readonly frame: LiveAppListener['frame'] = (metrics, rows) => {
    this.frames.push({ ...metrics, number: (this.frames.at(-1)?.number ?? 0) + 1 });
    if (this.frames.length > MOST_FRAMES) this.frames.shift();
    if (!this.isFlashing) return;
    const width = this.#app.columns;
    const flash = rows.map(({ top, bottom }) => ({
      x: 0,
      y: top,
      width,
      height: bottom - top,
      color: FLASH_COLOR,
    }));
    this.#flashes.add(flash);
    setTimeout(() => {
      this.#flashes.delete(flash);
      this.#changed();
    }, FLASH_MS).unref();
  };

  #point(binding: string): void {
    const { probe } = this;
    const step = binding.startsWith('shift+') ? LARGE_STEP : 1;
    const [dx, dy] = ARROWS[binding.replace('shift+', '')] ?? [];
    if (binding === 'escape') this.set({ isOpen: false });
    else if (binding === 'u') this.set({ probe: toParent(this.#app, probe) });
    else if (binding === 'm') this.flip();
    else if (dx !== undefined && dy !== undefined)
      this.set({ probe: this.#within({ ...AT_ORIGIN, x: probe.x + dx * step, y: probe.y + dy * step }) });
  }

  #within(probe: Probe): Probe {
    const { columns, rows, firstRow } = this.#app;
    const x = Math.max(0, Math.min(columns - 1, probe.x));
    return { ...probe, x, y: Math.max(firstRow, Math.min(firstRow + rows - 1, probe.y)) };
  }
}
