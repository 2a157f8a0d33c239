import type { Point } from '@inkpaw/cells';
import { encodeKey, type InputEvent, type KeyInput, type MouseInput } from '@inkpaw/input';
import { screenText } from '../../cell.ts';
import type { Target } from '../../locate.ts';
import { realNow } from '../../real-time.ts';
import { bindingOf } from '../binding.ts';
import type { InputListener, Subject } from '../subject.ts';
import type { Recording, Step } from '../types.ts';
import { MovingParts } from './moving-parts.ts';
import { TargetNamer } from './name-target.ts';
import { isSameCell, optionsOf, Press } from './press.ts';
import { countMaskCells, isMaskedFieldActive } from './secrets.ts';

const DOUBLE_CLICK_MS = 500;
/** Without digits, which are mostly clocks and progress that a replay never shows alike. */
const WORDS = /\p{L}{2,}(?: \p{L}+)*/gu;
/** Keys that leave a masked field, rather than edit it. */
const LEAVES_FIELD = /^(enter|tab|escape|up|down|f\d+)$/;

const typesText = (key: KeyInput): boolean =>
  !(key.ctrl || key.alt || key.super) && /^\P{Cc}+$/u.test(key.text);

function keyStep(key: KeyInput): Step {
  try {
    encodeKey(bindingOf(key));
    return { action: 'press', args: [bindingOf(key)] };
  } catch {
    return { action: 'write', args: [key.sequence] };
  }
}

/**
 * Turns an app's input into the calls of the test driver that would do the same. It hears each event just
 * before the app does, so the screen is the one that the person was looking at. What may yet grow (typing,
 * a held button, a hover) is kept aside until something else happens.
 */
export class Recorder implements InputListener {
  readonly #subject: Subject;
  readonly #steps: Step[] = [];
  readonly #secrets: string[] = [];
  readonly #movingParts = new MovingParts();
  #isAnswering = false;
  readonly #start: { readonly columns: number; readonly rows: number };
  #size: { readonly columns: number; readonly rows: number };
  #typing:
    | {
        text: string;
        readonly action: 'type' | 'paste';
        readonly isMasked: boolean;
        readonly maskCells: number;
      }
    | undefined;
  #press: Press | undefined;
  #hover: { readonly target: Target; readonly screen: string } | undefined;
  #lastClick: (Point & { readonly step: Step; readonly time: number }) | undefined;
  #lastWheel: MouseInput | undefined;
  /** When the last event came, and the screen with which the app answered it. */
  #last: { readonly time: number; readonly screen: string };

  constructor(subject: Subject) {
    const { columns, rows } = subject.window;
    this.#subject = subject;
    this.#start = this.#size = { columns, rows };
    this.#last = { time: realNow(), screen: this.#screen };
    this.#movingParts.answered(this.#screen);
    subject.inputListeners.add(this);
    subject.frameListeners.add(this.#hearFrame);
  }

  stop(): Recording {
    this.#subject.app.frames.run('now');
    this.#subject.inputListeners.delete(this);
    this.#subject.frameListeners.delete(this.#hearFrame);
    this.#endTyping();
    this.#endPress();
    this.#endHover(true);
    this.#catchUp();
    const hasSecrets = this.#steps.some(({ action }) => action === 'secret');
    const screen = hasSecrets ? undefined : this.#movingParts.expectedRows(this.#screen);
    return { ...this.#start, steps: this.#steps, screen };
  }

  before(event: InputEvent): void {
    this.#isAnswering = true;
    if (event.kind === 'key' && event.action !== 'release') this.#hearKey(event);
    else if (event.kind === 'paste') this.#type('paste', event.text);
    else if (event.kind === 'mouse' && Number.isFinite(event.x + event.y)) this.#hearMouse(event);
    else this.#catchUp();
  }

  after(): void {
    this.#isAnswering = false;
    this.#last = { time: realNow(), screen: this.#screen };
    this.#movingParts.answered(this.#last.screen);
  }

  readonly #hearFrame = (): void => {
    if (!this.#isAnswering) this.#movingParts.moved(this.#screen);
  };

  get #screen(): string {
    return screenText(this.#subject.view.screen);
  }

  get #namer(): TargetNamer {
    return new TargetNamer(this.#subject.app, this.#subject.view, this.#secrets);
  }

  /** Adds what happened by itself since the last event: a resize, or something that took time to show. */
  #catchUp(): void {
    const { columns, rows } = this.#subject.window;
    const { time, screen } = this.#last;
    const isResized = columns !== this.#size.columns || rows !== this.#size.rows;
    const arrived = (this.#screen.match(WORDS) ?? [])
      .filter(
        (words) =>
          !screen.includes(words) &&
          !this.#secrets.some((secret) => secret.includes(words) || words.includes(secret)),
      )
      .sort((a, b) => b.length - a.length)[0];
    if (!isResized && !arrived) return;
    this.#endTyping();
    this.#endPress();
    this.#endHover(true);
    this.#size = { columns, rows };
    if (isResized) this.#steps.push({ action: 'resize', args: [columns, rows] });
    else if (!this.#steps.some(({ action }) => action === 'secret')) {
      this.#steps.push({ action: 'advanceTime', args: [Math.ceil((realNow() - time) / 100) * 100] });
      this.#steps.push({ action: 'waitFor', args: [arrived] });
    }
  }

  #type(action: 'type' | 'paste', text: string): void {
    this.#catchUp();
    this.#endPress();
    this.#endHover(true);
    const isMasked = isMaskedFieldActive(this.#subject.app);
    if (action === 'paste' || this.#typing?.action !== action || this.#typing.isMasked !== isMasked)
      this.#endTyping();
    this.#typing ??= { action, text: '', isMasked, maskCells: countMaskCells(this.#screen) };
    this.#typing.text += text;
  }

  #endTyping(): void {
    if (!this.#typing) return;
    const { action, text, isMasked, maskCells } = this.#typing;
    this.#typing = undefined;
    const screen = this.#screen;
    const looksMasked = countMaskCells(screen) > maskCells + countMaskCells(text);
    if (!isMasked && !looksMasked) this.#steps.push({ action, args: [text] });
    else {
      if (text.length > 1) this.#secrets.push(text);
      if (this.#steps.at(-1)?.action !== 'secret') this.#steps.push({ action: 'secret' });
    }
  }

  #hearKey(key: KeyInput): void {
    const isEdit = !LEAVES_FIELD.test(key.name);
    if (typesText(key)) this.#type('type', key.text);
    else if (isEdit && isMaskedFieldActive(this.#subject.app)) this.#type('type', '');
    else {
      this.#catchUp();
      this.#endTyping();
      this.#endPress();
      this.#endHover(true);
      const [step, last] = [keyStep(key), this.#steps.at(-1)];
      if (step.action === 'press' && last?.action === 'press' && last.args.length < 8)
        this.#steps.splice(-1, 1, { action: 'press', args: [...last.args, ...step.args] });
      else this.#steps.push(step);
    }
  }

  #hearMouse(event: MouseInput): void {
    const press = this.#press;
    if (press && event.action === 'move' && event.button !== 'none') {
      press.moveTo(event);
      return;
    }
    if (!press) this.#catchUp();
    this.#endTyping();
    this.#endHover(false);
    if (event.action === 'release') this.#release(event);
    else {
      this.#endPress();
      if (event.action === 'press') this.#press = new Press(event, this.#namer, this.#subject.view.screen);
      else if (event.action === 'wheel') this.#wheel(event);
      else if (event.button === 'none')
        this.#hover = { target: this.#namer.near(event), screen: this.#screen };
      else this.#steps.push({ action: 'hover', args: [{ x: event.x, y: event.y }] });
    }
  }

  /** A move on the way to somewhere else counts only if it changed the text, as by opening a menu. */
  #endHover(isAtRest: boolean): void {
    const hover = this.#hover;
    this.#hover = undefined;
    if (hover && (isAtRest || hover.screen !== this.#screen))
      this.#steps.push({ action: 'hover', args: [hover.target] });
  }

  #endPress(): void {
    this.#steps.push(...(this.#press?.unfinished() ?? []));
    this.#press = undefined;
  }

  #release(event: MouseInput): void {
    const press = this.#press;
    this.#press = undefined;
    const carriesData = this.#subject.app.scene.pointer.drops.carried?.data !== undefined;
    press?.moveTo(event);
    if (!press) this.#steps.push({ action: 'mouseUp', args: [{ x: event.x, y: event.y }] });
    else if (press.hasMoved) this.#steps.push(...press.dragged(this.#namer, this.#secrets, carriesData));
    else this.#click(press);
  }

  #click({ event, near, exact, isOnSelectable }: Press): void {
    const [last, time, options] = [this.#lastClick, realNow(), optionsOf(event)];
    const isQuick = last && isSameCell(last, event) && time - last.time <= DOUBLE_CLICK_MS;
    if (isQuick && last.step === this.#steps.at(-1) && last.step.action === 'click') {
      const [target, ...lastOptions] = last.step.args;
      if (JSON.stringify(lastOptions) === JSON.stringify(options)) {
        this.#steps.splice(-1, 1, {
          action: 'doubleClick',
          args: [isOnSelectable ? exact : target, ...options],
        });
        this.#lastClick = { ...last, time };
        return;
      }
    }
    // A test's clock stands still, so it would take two clicks on one control for a double click.
    const isSameTarget =
      last && 'args' in last.step && JSON.stringify(last.step.args[0]) === JSON.stringify(near);
    if (isSameTarget && !isQuick) this.#steps.push({ action: 'advanceTime', args: [DOUBLE_CLICK_MS + 100] });
    const step: Step = { action: 'click', args: [isQuick || event.shift ? exact : near, ...options] };
    this.#steps.push(step);
    this.#lastClick = { x: event.x, y: event.y, step, time };
  }

  #wheel(event: MouseInput): void {
    const [previous, last] = [this.#lastWheel, this.#steps.at(-1)];
    const continues =
      last?.action === 'wheel' && previous?.code === event.code && isSameCell(previous, event);
    const [deltaX, deltaY] = (['deltaX', 'deltaY'] as const).map(
      (axis) => event[axis] + (continues ? previous[axis] : 0),
    );
    const target = continues ? last.args[0] : this.#namer.near(event);
    const isPlain = !deltaX && optionsOf(event).length === 0;
    const amount = isPlain ? [deltaY] : optionsOf(event, { deltaX, deltaY });
    this.#steps.splice(continues ? -1 : this.#steps.length, 1, {
      action: 'wheel',
      args: [target, ...amount],
    });
    this.#lastWheel = { ...event, deltaX: deltaX ?? 0, deltaY: deltaY ?? 0 };
  }
}
