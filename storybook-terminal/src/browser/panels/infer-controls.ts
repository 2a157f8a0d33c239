import { isDeepStrictEqual } from 'node:util';
import type { ArgType, ControlType, StoryContext } from '../../types.ts';

/** A control with nothing left to infer. */
export interface ControlSpec {
  readonly name: string;
  readonly type: ControlType;
  readonly options: readonly unknown[];
  readonly description?: string;
  readonly min?: number;
  readonly max?: number;
  readonly step?: number;
}

export const COLOR_NAMES = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white', 'gray'];

const TYPES: readonly string[] = ['text', 'number', 'range', 'boolean', 'select', 'radio', 'color', 'object'];
const LONGEST_JSON = 2000;

/** Whether a value is small, and comes back from JSON as it was. */
function isEditableAsJson(value: unknown): boolean {
  try {
    const json = JSON.stringify(value);
    return json.length <= LONGEST_JSON && isDeepStrictEqual(JSON.parse(json), value);
  } catch {
    return false;
  }
}

function inferType(name: string, value: unknown, { options }: ArgType): ControlType | undefined {
  if (options) return 'select';
  if (typeof value === 'boolean') return 'boolean';
  if (typeof value === 'number') return 'number';
  if (typeof value === 'string') return /(colou?r|background)$/i.test(name) ? 'color' : 'text';
  return isEditableAsJson(value) ? 'object' : undefined;
}

/** The controls of a story, in the order of its args. Functions and elements get none. */
export function inferControls({ args, argTypes }: Pick<StoryContext, 'args' | 'argTypes'>): ControlSpec[] {
  return [...new Set([...Object.keys(args), ...Object.keys(argTypes)])].flatMap((name) => {
    const argType = argTypes[name] ?? {};
    const { control, options = [], description } = argType;
    if (control === false) return [];
    const settings = typeof control === 'string' ? { type: control } : control;
    // Storybook has more kinds, such as `inline-radio`; the nearest of ours is inferred for those.
    const type =
      settings && TYPES.includes(settings.type) ? settings.type : inferType(name, args[name], argType);
    return type ? { ...settings, name, type, options, description } : [];
  });
}
