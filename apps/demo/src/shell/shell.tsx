import {
  Box,
  MouseProvider,
  Static,
  Text,
  useApp,
  useCommand,
  useFocusManager,
  useKey,
  useWindowSize,
} from 'inkpaw';
import { KeyHints, TextInput, useTheme } from 'inkpaw/widgets';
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
  const { columns } = useWindowSize();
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

  useCommand({ id: 'stop', title: 'Interrupt', keys: ['ctrl+c', 'escape'], isActive: isBusy, run: stop });
  useCommand({ id: 'clear', title: 'Clear', keys: 'ctrl+c', isActive: !isBusy, run: () => setDraft('') });
  useCommand({ id: 'quit', title: 'Quit', keys: 'ctrl+d', run: quit });
  // By default Escape takes the focus from the field.
  useKey('escape', (event) => event.preventDefault(), { isActive: !isBusy });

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
              placeholder={isBusy ? 'Type the next command' : 'Type a command (↑ recalls, Tab completes)'}
              value={draft}
              onChange={setDraft}
              onSubmit={submit}
              history={history}
              completions={(word, before) => completePath(word, before, place.folder)}
            />
          </Box>
          <Box paddingX={2} columnGap={2}>
            <Box maxWidth={Math.floor(columns / 2)} flexShrink={0}>
              <Text wrap="truncate-start">{abbreviate(place.folder)}</Text>
            </Box>
            <KeyHints commands={['stop', 'clear', 'quit']} flexGrow={1} />
          </Box>
        </Box>
      )}
    </MouseProvider>
  );
}
