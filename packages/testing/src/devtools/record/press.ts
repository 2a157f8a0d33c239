import type { CellBuffer, Point } from '@inkpaw/cells';
import type { MouseInput } from '@inkpaw/input';
import { listenersOf } from '@inkpaw/scene';
import { dragPath } from '../../actions.ts';
import { findMatches, type Target } from '../../locate.ts';
import type { Step } from '../types.ts';
import { phrasesNear, type TargetNamer } from './name-target.ts';

export const isSameCell = (a: Point, b: Point): boolean => a.x === b.x && a.y === b.y;

/** The options of a mouse action, as a list to spread after its targets: empty when all are the defaults. */
export function optionsOf({ button, shift, alt, ctrl }: MouseInput, more = {}): object[] {
  const given = { ...more, button: button !== 'left' && button !== 'none' && button, shift, alt, ctrl };
  const entries = Object.entries(given).filter(([, value]) => value);
  return entries.length > 0 ? [Object.fromEntries(entries)] : [];
}

/** A button that is held. Its start is named at once, as the screen may soon look otherwise. */
export class Press {
  readonly event: MouseInput;
  readonly near: Target;
  readonly exact: Target;
  /** Whether a double click here selects the word under it. */
  readonly isOnSelectable: boolean;
  readonly #screen: CellBuffer;
  /** A modal layer was open, and a test cannot name what that shuts out. */
  readonly #hadModal: boolean;
  readonly #path: Point[] = [];

  constructor(event: MouseInput, namer: TargetNamer, screen: CellBuffer) {
    const elements = namer.pathAt(event);
    this.event = event;
    this.near = namer.near(event);
    this.exact = namer.exactly(event);
    this.isOnSelectable = elements.find(({ props }) => props.userSelect)?.props.userSelect === 'text';
    this.#screen = screen;
    this.#hadModal = namer.hasModal;
  }

  get hasMoved(): boolean {
    return this.#path.length > 0;
  }

  moveTo({ x, y }: Point): void {
    if (!isSameCell({ x, y }, this.#path.at(-1) ?? this.event)) this.#path.push({ x, y });
  }

  /** The steps so far, when something else happens before the release. */
  unfinished(): Step[] {
    const options = optionsOf(this.event);
    const moves = this.#path.map((point): Step => ({ action: 'hover', args: [point] }));
    return [{ action: 'mouseDown', args: [this.exact, ...options] }, ...moves];
  }

  /** One `drag` where the way between its ends can't matter, and otherwise every cell that was reported. */
  dragged(namer: TargetNamer, secrets: readonly string[], carriesData: boolean): Step[] {
    const end = this.#path.at(-1) ?? this.event;
    const dropZoneAt = (point: Point) =>
      namer.pathAt(point).find((element) => listenersOf(element).some(({ drop }) => drop));
    const zone = carriesData ? dropZoneAt(end) : undefined;
    const straight = dragPath(this.event, end);
    const isStraight =
      straight.length === this.#path.length &&
      straight.every((cell, at) => isSameCell(cell, this.#path[at] ?? end));
    if (!zone && !isStraight) return [...this.unfinished(), { action: 'mouseUp', args: [] }];
    // `drag` finds both ends before it presses, so the end is named from the screen of that moment.
    // A drop's row may decide its place in a list, so only a name on that row will do.
    const name = phrasesNear(this.#screen, end).find((text) => {
      const [match, other] = findMatches(text, this.#screen);
      if (!match || other || secrets.some((secret) => text.includes(secret))) return false;
      return zone ? dropZoneAt(match) === zone : isSameCell(match, end) && !this.#hadModal;
    });
    const start = zone ? this.near : this.exact;
    return [{ action: 'drag', args: [start, name ?? end, ...optionsOf(this.event)] }];
  }
}
