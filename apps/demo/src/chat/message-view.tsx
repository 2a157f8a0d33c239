import { Box, Text, usePacedStore } from 'inkpaw';
import { Button, Code, Collapsible, Diff, Markdown, useTheme } from 'inkpaw/widgets';
import { memo } from 'react';
import type { Conversation, Message } from './conversation.ts';

interface Props<Kind = Message['kind']> {
  readonly message: Message & { readonly kind: Kind };
  readonly chat: Conversation;
}

function Question({ text }: { readonly text: string }) {
  const { accent, surface } = useTheme();
  return (
    <Box backgroundColor={surface}>
      <Box width={2} flexShrink={0} userSelect="none" pointerEvents="none" aria-label="You:">
        <Text color={accent}>❯</Text>
      </Box>
      <Text bold wrap="prose">
        {text}
      </Text>
    </Box>
  );
}

function Reply({ message: { text, status }, chat }: Props<'reply'>) {
  const isStreaming = status === 'streaming';
  // Chunks come faster than frames, and only the last before each frame is rendered.
  const source = usePacedStore(chat.subscribe, () => (isStreaming ? chat.arriving : text));
  return <Markdown streaming={isStreaming}>{source}</Markdown>;
}

function ToolCall({ message: { id, path, output, status }, chat }: Props<'tool'>) {
  return (
    <Collapsible
      title={`Read ${path}`}
      description={`${output.trimEnd().split('\n').length} lines`}
      // A row that scrolls out of the list is unmounted, so the conversation remembers this.
      value={status === 'open'}
      onChange={(isOpen) => chat.update(id, { status: isOpen ? 'open' : undefined })}
    >
      <Code language={path} lineNumbers>
        {output}
      </Code>
    </Collapsible>
  );
}

function Edit({ message: { path, before, after, status }, chat }: Props<'edit'>) {
  const { accent, border, borderStyle } = useTheme();
  const isPending = status === 'pending';
  const borderColor = isPending ? accent : border;
  return (
    <Box flexDirection="column" borderStyle={borderStyle} borderColor={borderColor} paddingX={1}>
      <Text bold>{isPending ? `Edit ${path}?` : `Edit ${path}: ${status}`}</Text>
      <Diff before={before} after={after} language={path} context={2} />
      {isPending && (
        <Box gap={1} marginTop={1}>
          <Button label="Approve" variant="primary" onPress={chat.approve} />
          <Button label="Deny" onPress={chat.stop} />
        </Box>
      )}
    </Box>
  );
}

/** One message of any kind. */
export const MessageView = memo(function MessageView({ message, chat }: Props) {
  const { muted } = useTheme();
  return (
    <Box flexDirection="column" marginBottom={1} marginX={1}>
      {message.kind === 'user' && <Question text={message.text} />}
      {message.kind === 'reply' && <Reply message={message} chat={chat} />}
      {message.kind === 'tool' && <ToolCall message={message} chat={chat} />}
      {message.kind === 'edit' && <Edit message={message} chat={chat} />}
      {message.status === 'stopped' && <Text color={muted}>Stopped</Text>}
    </Box>
  );
});
