import { type CommandOptions, useCommand } from 'inkpaw';
import { createElement, type ReactElement } from 'react';

/** The focus ids that commands move between. */
export const FOCUS = {
  search: 'search',
  tree: 'tree',
  preview: 'preview',
  size: 'size',
  setting: 'setting',
  panels: 'panels',
} as const;

export const LEAVE_KEYS = ['ctrl+g', 'ctrl+]'];
export const RECORD_KEY = 'f9';
export const INSPECT_KEY = 'f12';
/** The only keys that a story never gets, but for Ctrl+C. */
export const BROWSER_KEYS = [...LEAVE_KEYS, RECORD_KEY, INSPECT_KEY];

/** Makes the commands of one group. A command's title is its id too. */
export const group =
  (name: string, isActive = true) =>
  (keys: CommandOptions['keys'], title: string, run: () => void): CommandOptions => ({
    ...{ id: title, title, keys, run, isActive },
    group: name,
  });

function Declare({ options }: { readonly options: CommandOptions }): null {
  useCommand(options);
  return null;
}

/** Declares a list of commands. */
export const Commands = ({ list }: { readonly list: readonly CommandOptions[] }): ReactElement[] =>
  list.map((options) => createElement(Declare, { key: options.id, options }));
