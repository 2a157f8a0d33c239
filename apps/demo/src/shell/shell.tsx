import { Box, MouseProvider, Static, Text, useApp, useFocusManager, useKey } from 'inkpaw';
import { TextInput, useTheme } from 'inkpaw/widgets';
import { useEffect, useState, useSyncExternalStore } from 'react';
import { completePath } from './complete-path.ts';
import { abbreviate, type Place } from './place.ts';
import { FinishedView, RunningView } from './run-view.tsx';
import { Session } from './session.ts';

const FIELD = 'command';

/** A prompt under the running command, with the finished ones printed above them for good. */
export function Shell({ start }: { readonly start: Place }) {
  const { exit } = useApp();
  const { focus } = useFocusManager();
  const { border, borderStyle, muted } = useTheme();
  const [session] = useState(() => new Session(start));
  const { place, finished, running, waiting, history } = useSyncExternalStore(
    session.subscribe,
    session.getState,
  );
  const [draft, setDraft] = useState('');
  const [isQuitting, setQuitting] = useState(false);
  const isBusy = running !== undefined;

  useEffect(() => () => session.end('kill'), [session]);
  useEffect(() => {
    if (isBusy) return;
    // Quitting waits for the last command to reach the history. A click on Stop took the focus.
    if (isQuitting) exit();
    else focus(FIELD);
  }, [isBusy, isQuitting, exit, focus]);

  function quit() {
    session.end('kill');
    setQuitting(true);
  }

  function stop() {
    session.end('stop');
    focus(FIELD);
  }

  function submit(line: string) {
    setDraft('');
    if (line.trim() === 'exit') quit();
    else if (line.trim()) session.enter(line);
  }

  useKey('ctrl+d', quit);
  useKey(['ctrl+c', 'escape'], (event) => {
    // By default Escape takes the focus from the field.
    event.preventDefault();
    if (isBusy) stop();
    else if (event.ctrl) setDraft('');
  });

  return (
    // Between commands the terminal keeps the mouse, to scroll and select its history with.
    <MouseProvider enabled={isBusy}>
      <Static items={finished}>{(run) => <FinishedView key={run.id} run={run} />}</Static>
      {running && <RunningView key={running.id} run={running} onStop={stop} />}
      {!isQuitting && (
        <Box flexDirection="column">
          {waiting.length > 0 && (
            <Text color={muted} wrap="truncate">
              {'  '}next: {waiting.join(' · ')}
            </Text>
          )}
          <Box borderStyle={borderStyle} borderColor={border} paddingX={1}>
            <TextInput
              id={FIELD}
              autoFocus
              flexGrow={1}
              prompt="$"
              aria-label="Command"
              placeholder={isBusy ? 'Type the next command' : 'Type a command'}
              value={draft}
              onChange={setDraft}
              onSubmit={submit}
              history={history}
              completions={(word, before) => completePath(word, before, place.folder)}
            />
          </Box>
          <Box
            height={1}
            paddingX={2}
            columnGap={2}
            justifyContent="space-between"
            flexWrap="wrap"
            overflow="hidden"
          >
            <Text wrap="truncate-start">{abbreviate(place.folder)}</Text>
            <Text color={muted}>{isBusy ? 'ctrl+c stop' : '↑ history · tab complete'} · ctrl+d quit</Text>
          </Box>
        </Box>
      )}
    </MouseProvider>
  );
}
