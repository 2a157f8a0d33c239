import { sanitizeLine } from '@inkpaw/cells';
import { command } from '../modes/sequences.ts';

/** Desktop notifications by OSC 99, OSC 777 or OSC 9, each named after the terminal that began it. */
export type NotificationProtocol = 'kitty' | 'rxvt' | 'iterm2';

/** Within kitty's 2,048 bytes for one part, and more than any desktop shows. */
const MAX_CHARACTERS = 500;
/** The Greek question mark, which looks the same as a semicolon and separates no fields. */
const SEMICOLON_TWIN = '\u037e';

let lastId = 0;

function asOneLine(text: string): string {
  const line = sanitizeLine(text.slice(0, 2 * MAX_CHARACTERS).replace(/[\t\r\n]+/g, ' '));
  return [...line].slice(0, MAX_CHARACTERS).join('');
}

/** The bytes that show a notification. Nothing in the text can end the sequence or change its meaning. */
export function encodeNotification(protocol: NotificationProtocol, message: string, title = ''): string {
  const [heading, body] = [asOneLine(title), asOneLine(message)];
  if (!heading && !body) return '';
  if (protocol === 'rxvt') return command(777, `notify;${heading.replaceAll(';', SEMICOLON_TWIN)};${body}`);
  if (protocol === 'iterm2') {
    const text = [heading, body].filter(Boolean).join(': ');
    // OSC 9 with a number as its first field is one of ConEmu's commands, such as progress.
    return command(9, /^\d+(;|$)/.test(text) ? ` ${text}` : text);
  }
  const part = (metadata: string, text: string): string => `\x1b]99;${metadata};${text}\x1b\\`;
  // A notification replaces an earlier one with the same identifier.
  const id = `i=${process.pid}-${++lastId}`;
  return heading && body
    ? part(`${id}:d=0`, heading) + part(`${id}:p=body`, body)
    : part(id, heading || body);
}
