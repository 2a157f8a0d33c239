/** What an option stands for. */
export type OptionValue = string | number;

/** One of a widget's options: a value that is its own label, or an object. */
export type Option<Value extends OptionValue = string> =
  Value | { readonly value: Value; readonly label?: string; readonly disabled?: boolean };

/** An option with nothing left out. */
export interface Choice<Value> {
  readonly value: Value;
  readonly label: string;
  readonly disabled: boolean;
}

/** Throws unless `list` is an array. `name` says whose it is, such as "Select's options". */
export function checkList(list: unknown, name: string): void {
  if (!Array.isArray(list)) throw new TypeError(`${name} must be an array, not ${typeof list}.`);
}

export function readOption<Value extends OptionValue>(option: Option<Value>, name: string): Choice<Value> {
  const { value, label, disabled } =
    typeof option === 'object' && option !== null
      ? option
      : { value: option, label: undefined, disabled: false };
  if (typeof value !== 'string' && typeof value !== 'number') {
    throw new TypeError(`Each of ${name} must be a string, a number or an object with such a "value".`);
  }
  return {
    value: value as Value,
    label: String(label ?? value).replace(/[\t\r\n]+/g, ' '),
    disabled: disabled ?? false,
  };
}

export function readOptions<Value extends OptionValue>(
  options: readonly Option<Value>[],
  name: string,
): Choice<Value>[] {
  checkList(options, name);
  return options.map((option) => readOption(option, name));
}
