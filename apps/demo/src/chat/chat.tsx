import { Box, Static, useCommands, useWindowSize } from 'inkpaw';
import type { VirtualListHandle } from 'inkpaw/widgets';
import { CommandPalette, KeyHints, Prompt, Toaster, VirtualList } from 'inkpaw/widgets';
import { useEffect, useRef, useSyncExternalStore } from 'react';
import { useChatCommands } from './commands.ts';
import type { Conversation, Message } from './conversation.ts';
import { MessageView } from './message-view.tsx';
import { answer, FILES } from './script.ts';

interface Props {
  readonly chat: Conversation;
  readonly inline?: boolean;
}

const useMessages = (chat: Conversation) => useSyncExternalStore(chat.subscribe, () => chat.messages);

/** Full screen, the transcript scrolls, and older messages load as the reader nears its top. */
function Transcript({ chat }: Props) {
  const messages = useMessages(chat);
  const list = useRef<VirtualListHandle>(null);
  const question = messages.findLast(({ kind }) => kind === 'user')?.id;
  useEffect(() => void (question && list.current?.scrollToBottom()), [question]);
  return (
    <VirtualList
      ref={list}
      flexGrow={1}
      stickToBottom
      focusable={false}
      userSelect="text"
      count={messages.length}
      getKey={(index) => messages[index]?.id ?? index}
      renderItem={(index) => messages[index] && <MessageView message={messages[index]} chat={chat} />}
      onRangeChange={({ first }) => first < 5 && chat.loadOlder()}
    />
  );
}

/** Inline, earlier turns are printed into the terminal's own history, and only the last stays live. */
function InlineTranscript({ chat }: Props) {
  const messages = useMessages(chat);
  const turn = messages.findLastIndex(({ kind }) => kind === 'user');
  const view = (message: Message) => <MessageView key={message.id} message={message} chat={chat} />;
  return (
    <Box flexDirection="column" userSelect="text">
      <Static items={messages.slice(0, turn)} style={{ width: '100%' }}>
        {view}
      </Static>
      {messages.slice(turn).map(view)}
    </Box>
  );
}

function Composer({ chat }: Props) {
  useChatCommands(chat);
  const commands = useCommands();
  const suggestCommands = (query: string) =>
    commands.flatMap(({ id, title }) => (id.startsWith(query) ? { value: id, description: title } : []));
  function submit(text: string) {
    const command = commands.find(({ id }) => text.trim() === `/${id}`);
    if (command) command.run();
    else chat.play(answer(text.trim()));
  }
  return (
    <Box flexDirection="column" flexShrink={0}>
      <Prompt
        autoFocus
        aria-label="Message"
        placeholder="Ask the script anything, with / for commands and @ for files"
        onSubmit={submit}
        triggers={[
          { char: '/', atStart: true, suggest: suggestCommands },
          { char: '@', suggest: (query) => FILES.filter((path) => path.includes(query)) },
        ]}
      />
      <KeyHints marginX={1} />
      <CommandPalette />
    </Box>
  );
}

/** A coding agent's chat, with a script in place of the agent. */
export function Chat({ chat, inline = false }: Props) {
  const { rows } = useWindowSize();
  useEffect(() => chat.stop, [chat]);
  return (
    <Toaster placement={inline ? 'after' : 'top-end'} duration={1500}>
      <Box flexDirection="column" height={inline ? undefined : rows}>
        {inline ? <InlineTranscript chat={chat} /> : <Transcript chat={chat} />}
        <Composer chat={chat} />
      </Box>
    </Toaster>
  );
}
