/** kitty numbers the keys that have no character within this part of the Private Use Area. */
const FIRST_PRIVATE_CODE = 0xe000;
const LAST_PRIVATE_CODE = 0xf8ff;

const MODIFIER_KEYS = ['shift', 'control', 'alt', 'super', 'hyper', 'meta'];

function numberFrom(first: number, names: string[]): [number, string][] {
  return names.map((name, index) => [first + index, name]);
}

/** The keys in kitty's table of functional keys. A keypad key has the name of its twin on the main keyboard. */
export const KITTY_KEY_NAMES: ReadonlyMap<number, string> = new Map([
  ...numberFrom(57358, ['capslock', 'scrolllock', 'numlock', 'printscreen', 'pause', 'menu']),
  ...numberFrom(
    57376,
    Array.from({ length: 23 }, (_, index) => `f${13 + index}`),
  ),
  ...numberFrom(57399, [...'0123456789./*-+', 'enter', '=', ',']),
  ...numberFrom(57417, ['left', 'right', 'up', 'down', 'pageup', 'pagedown', 'home', 'end']),
  ...numberFrom(57425, ['insert', 'delete', 'clear']),
  ...numberFrom(57428, ['mediaplay', 'mediapause', 'mediaplaypause', 'mediareverse', 'mediastop']),
  ...numberFrom(57433, ['mediafastforward', 'mediarewind', 'medianext', 'mediaprevious', 'mediarecord']),
  ...numberFrom(57438, ['volumedown', 'volumeup', 'mute']),
  ...numberFrom(
    57441,
    ['left', 'right'].flatMap((side) => MODIFIER_KEYS.map((key) => side + key)),
  ),
  ...numberFrom(57453, ['isolevel3shift', 'isolevel5shift']),
]);

const MODIFIER_KEY_NAME = /^(?:(?:left|right).+|isolevel\dshift|(?:caps|num)lock)$/;

/** Whether a key is Shift, Ctrl or the like on its own, which kitty reports when it reports all keys. */
export const isModifierKey = ({ name }: { readonly name: string }): boolean => MODIFIER_KEY_NAME.test(name);

/** Whether a key's code is a character that can be shown. */
export function isPrintableCode(code: number): boolean {
  if (code >= FIRST_PRIVATE_CODE && code <= LAST_PRIVATE_CODE) return false;
  return code >= 0xa0 || (code >= 0x20 && code < 0x7f);
}
