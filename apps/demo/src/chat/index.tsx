import { render } from 'inkpaw';
import { rejectUnknown, UsageError } from '../usage.ts';
import { Chat } from './chat.tsx';
import { Conversation } from './conversation.ts';
import { LONG_TURN } from './script.ts';

/** Runs the chat until it is quit. */
export async function runChat(args: readonly string[]): Promise<void> {
  rejectUnknown(args, ['--inline', '--long']);
  if (!process.stdin.isTTY || !process.stdout.isTTY) throw new UsageError('The chat needs a terminal.');
  const inline = args.includes('--inline');
  const chat = new Conversation();
  const options = { interactive: true, alternateScreen: !inline, nativeScroll: inline, suspendOnCtrlZ: true };
  const app = render(<Chat chat={chat} inline={inline} />, options);
  if (args.includes('--long')) chat.play(LONG_TURN);
  await app.waitUntilExit();
}
