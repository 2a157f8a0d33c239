import { PLAIN, restyle, type Style } from '../style.ts';
import { ATTRIBUTES, type Attribute, attributesOf, settingOf } from './attributes.ts';

const reorder = (order: string, letter: string, isOn: boolean): string =>
  order.replace(letter, '') + (isOn ? letter : '');

/** The style that escape sequences have built up so far, with the order in which they did it. */
export class Pen {
  readonly #state = { ...PLAIN };
  #style: Style | undefined = PLAIN;
  /** The order in which each attribute was last opened, where a repeated bold or dim makes that another. */
  #lastOpened: string | undefined;

  get style(): Style {
    this.#style ??= restyle(PLAIN, this.#state);
    return this.#style;
  }

  /** The style as Ink opens it again at the start of a wrapped line. */
  get reopened(): Style {
    return this.#lastOpened === undefined ? this.style : restyle(this.style, { order: this.#lastOpened });
  }

  /** Turns an attribute on and makes it the newest, except that bold and dim keep their place. */
  open(attribute: Attribute, setting: number | string): void {
    if (attribute.off === 22 && this.#state.flags & attribute.flag) {
      this.#lastOpened = reorder(this.#lastOpened ?? this.#state.order, attribute.letter, true);
    } else this.#set(attribute, setting);
  }

  /** Opens everything that a style sets, in its order. */
  openAll(style: Style): void {
    if (style === PLAIN) return;
    for (const attribute of attributesOf(style)) this.open(attribute, settingOf(style, attribute));
  }

  /** Turns off what the closing code `off` ends, then puts back what enclosing styles say of it. */
  close(off: number, enclosing: readonly Style[]): void {
    for (const attribute of ATTRIBUTES) if (attribute.off === off) this.#set(attribute, 0);
    for (const style of enclosing) {
      for (const attribute of ATTRIBUTES) {
        const setting = attribute.off === off && settingOf(style, attribute);
        if (setting) this.open(attribute, setting);
      }
    }
  }

  /** SGR 0, which ends everything but a link. */
  reset(): void {
    const { link } = this.#state;
    Object.assign(this.#state, PLAIN, { link, order: link ? 'l' : '' });
    this.#style = this.#lastOpened = undefined;
  }

  #set({ field, flag, letter }: Attribute, setting: number | string): void {
    const state = this.#state;
    if (field === 'flags') state.flags = setting ? state.flags | flag : state.flags & ~flag;
    else if (field === 'link') state.link = setting ? String(setting) : '';
    else state[field] = Number(setting);
    state.order = reorder(state.order, letter, Boolean(setting));
    this.#lastOpened &&= reorder(this.#lastOpened, letter, Boolean(setting));
    if (this.#lastOpened === state.order) this.#lastOpened = undefined;
    this.#style = undefined;
  }
}
