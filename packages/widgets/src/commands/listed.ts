import type { Command } from 'inkpaw';

/** The id of the command that opens the palette, by which a keymap can rebind it. */
export const PALETTE_ID = 'palette.open';

const oneLine = (text: string): string => text.replace(/[\t\r\n]+/g, ' ');

/** The commands that have a title to show, each on one line. */
export const listed = (commands: readonly Command[]): Command[] =>
  commands
    .filter(({ title }) => title)
    .map((command) => ({
      ...command,
      title: oneLine(command.title),
      group: command.group && oneLine(command.group),
    }));
