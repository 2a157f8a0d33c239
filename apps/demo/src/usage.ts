/** What `--help` prints. */
export const USAGE = `Usage:
  npm start                     a tour of inkpaw's mouse, full screen
  npm start -- --inline         the same tour, under the prompt
  npm start -- chat             a coding agent's chat, played by a script
      --inline                  under the prompt
      --long                    starting with a 20 KB reply
  npm start -- files [folder]   a file explorer
  npm start -- shell            a shell with streaming output and a Stop button
  npm start -- --help           this text`;

/** A mistake on the command line: reported with the usage, and without a stack. */
export class UsageError extends Error {}

/** Throws for the first argument that is not one of `known`. */
export function rejectUnknown(args: readonly string[], known: readonly string[] = []): void {
  const unknown = args.find((arg) => !known.includes(arg));
  if (unknown !== undefined) throw new UsageError(`Unknown argument ${JSON.stringify(unknown)}.`);
}
