import type { InputEvent, ReplyInput } from '../events.ts';
import { decodeCodePointKey } from '../keys/code-point-keys.ts';
import { decodeFunctionKey } from '../keys/function-keys.ts';
import { decodeMouse } from '../mouse/decode-mouse.ts';

/** The count that tells a cursor report from F3 with modifiers, which looks the same. */
export interface CursorQueries {
  awaitedCursorReports: number;
}

const CURSOR_REPORT = /^\x1b\[(\d+);(\d+)R$/;
const KEYBOARD_REPORT = /^\x1b\[\?(\d+)u$/;
const ATTRIBUTES_REPORT = /^\x1b\[\?[\d;]*c$/;

/** What a complete sequence means. One that we do not know is a reply to someone else, never text. */
export function decodeSequence(sequence: string, queries: CursorQueries): InputEvent {
  if (sequence === '\x1b[I') return { kind: 'focus', focused: true };
  if (sequence === '\x1b[O') return { kind: 'focus', focused: false };
  return (
    decodeMouse(sequence) ??
    decodeReply(sequence, queries) ??
    decodeCodePointKey(sequence) ??
    decodeFunctionKey(sequence) ?? { kind: 'reply', to: 'other', sequence }
  );
}

function decodeReply(sequence: string, queries: CursorQueries): ReplyInput | undefined {
  const cursor = queries.awaitedCursorReports > 0 && CURSOR_REPORT.exec(sequence);
  if (cursor) {
    queries.awaitedCursorReports--;
    return { kind: 'reply', to: 'cursor', x: Number(cursor[2]) - 1, y: Number(cursor[1]) - 1 };
  }
  const keyboard = KEYBOARD_REPORT.exec(sequence);
  if (keyboard) return { kind: 'reply', to: 'keyboard', flags: Number(keyboard[1]) };
  return ATTRIBUTES_REPORT.test(sequence) ? { kind: 'reply', to: 'attributes', sequence } : undefined;
}
