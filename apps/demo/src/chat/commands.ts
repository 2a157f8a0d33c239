import { useApp, useClipboard, useCommand, useSelection } from 'inkpaw';
import { useToast } from 'inkpaw/widgets';
import { useSyncExternalStore } from 'react';
import type { Conversation } from './conversation.ts';
import { LONG_TURN } from './script.ts';

/** Each command is at once a shortcut, a hint, an entry of the palette and a `/word`. */
export function useChatCommands(chat: Conversation): void {
  const { exit } = useApp();
  const { copy } = useClipboard();
  const { text: selected } = useSelection();
  const toast = useToast();
  const isBusy = useSyncExternalStore(chat.subscribe, () => chat.isBusy);
  const asks = useSyncExternalStore(chat.subscribe, () => chat.messages.at(-1)?.status === 'pending');
  function copyText() {
    const reply = chat.messages.findLast((message) => message.kind === 'reply');
    copy(selected || reply?.text || chat.arriving);
    toast.show(selected ? 'Copied the selection' : 'Copied the last reply');
  }
  useCommand({ id: 'approve', title: 'Approve', keys: 'ctrl+o', isActive: asks, run: chat.approve });
  useCommand({ id: 'stop', title: asks ? 'Deny' : 'Stop', keys: 'escape', isActive: isBusy, run: chat.stop });
  useCommand({ id: 'copy', title: 'Copy', keys: 'ctrl+g', run: copyText });
  useCommand({ id: 'long', title: 'Stream a long reply', run: () => chat.play(LONG_TURN) });
  useCommand({ id: 'quit', title: 'Quit', keys: 'ctrl+q', run: () => exit() });
}
