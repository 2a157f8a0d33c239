import { type CommandOptions, useApp, useFocusManager } from 'inkpaw';
import { useState } from 'react';
import { ARROWS, LARGE_STEP } from '../inspect/probe.ts';
import { FOCUS, group, INSPECT_KEY, LEAVE_KEYS, RECORD_KEY } from './commands.ts';
import type { Workbench } from './model/workbench.ts';
import { PANELS, type Panel } from './panels/panels.tsx';

/** The browser's modes, and the commands that change them. */
export interface Modes {
  readonly panel: Panel;
  readonly isZoomed: boolean;
  /** The story has the keyboard. */
  readonly isCaptured: boolean;
  /** The story or the search field takes plain keys, which are then no commands. */
  readonly isTyping: boolean;
  readonly commands: readonly CommandOptions[];
  /** The ids of the commands that are worth a hint now, the most useful first. */
  readonly hints: readonly string[];
  setPanel(panel: Panel): void;
  enterPreview(): void;
}

const RESIZES = { right: 'wider', left: 'narrower', down: 'taller', up: 'shorter' };

function resizeCommands(workbench: Workbench, isActive: boolean): CommandOptions[] {
  return Object.entries(RESIZES).flatMap(([key, title]) => {
    const [dx = 0, dy = 0] = ARROWS[key] ?? [];
    const by = (step: number) => (): void => {
      const { columns, rows } = workbench.size;
      workbench.resize({ columns: columns + dx * step, rows: rows + dy * step });
    };
    const far = { id: `much ${title}`, keys: `shift+${key}`, isActive, run: by(LARGE_STEP) };
    return [group('Window', isActive)(key, title, by(1)), far];
  });
}

export function useModes(workbench: Workbench): Modes {
  const { exit } = useApp();
  const { activeId, focus } = useFocusManager();
  const [panel, setPanel] = useState<Panel>('Controls');
  const [isZoomed, setZoomed] = useState(false);
  const [wantsCapture, setWantsCapture] = useState(false);
  const isOnPreview = activeId === FOCUS.preview;
  const isInspecting = panel === 'Inspector';
  const isCaptured = wantsCapture && isOnPreview && !isInspecting;
  // Tab passes over the preview: only a click or Enter hands the keyboard to the story.
  const [lastId, setLastId] = useState(activeId);
  // While an error hides the preview nothing has the focus, and the story keeps the keyboard for afterwards.
  if (activeId !== undefined && lastId !== activeId) {
    setLastId(activeId);
    if (lastId === FOCUS.preview) setWantsCapture(false);
  }

  /** The pane may be hidden, and can take the focus only once it shows. */
  const goTo = (id: string): void => {
    if (!isZoomed) focus(id);
    else setImmediate(() => focus(id));
    setZoomed(false);
  };
  const enterPreview = (): void => {
    setWantsCapture(!isInspecting);
    focus(FOCUS.preview);
  };
  const openPanel = (next: Panel): void => {
    setPanel(next);
    goTo(next === 'Inspector' ? FOCUS.preview : FOCUS.panels);
  };
  const step = (by: number): void => {
    const { entries, entry } = workbench;
    const next = entries[entries.findIndex(({ key }) => key === entry?.key) + by];
    if (next) workbench.select(next);
  };
  const zoom = (): void => {
    setZoomed(!isZoomed);
    focus(FOCUS.preview);
  };
  const leavePreview = (): void => {
    setWantsCapture(false);
    if (!isZoomed) focus(FOCUS.tree);
  };
  const record = (): void => {
    workbench.record();
    if (isInspecting) setPanel('Controls');
    setWantsCapture(true);
    focus(FOCUS.preview);
  };
  const audit = (): void => {
    workbench.session?.audit();
    setPanel('Log');
  };

  const isRecording = workbench.session?.isRecording ?? false;
  const [story, go, view] = [group('Story'), group('Go to'), group('View')];
  const commands = [
    group('Story', !isCaptured)(
      isOnPreview || activeId === FOCUS.tree ? ['enter', ...LEAVE_KEYS] : LEAVE_KEYS,
      'interact',
      enterPreview,
    ),
    group('Story', isCaptured)(LEAVE_KEYS, 'leave the story', leavePreview),
    story('r', 'restart', () => workbench.restart(false)),
    story('p', 'play', () => workbench.restart(true)),
    group('Story', !isRecording)(RECORD_KEY, 'record', record),
    group('Story', isRecording)(RECORD_KEY, 'save the recording', () => workbench.session?.stopRecording()),
    story('a', 'audit', audit),
    story('0', 'reset args', () => workbench.setEdits({})),
    go('/', 'search', () => goTo(FOCUS.search)),
    go('escape', 'stories', () => goTo(FOCUS.tree)),
    go(']', 'next story', () => step(1)),
    go('[', 'previous story', () => step(-1)),
    view(['i', INSPECT_KEY], 'inspect', () => openPanel(isInspecting ? 'Controls' : 'Inspector')),
    view('z', 'zoom', zoom),
    ...PANELS.map((name, index) =>
      view(`${index + 1}`, `${name.toLowerCase()} panel`, () => openPanel(name)),
    ),
    view('c', 'clear log', () => workbench.log.clear()),
    group('Window')('s', 'size', () => focus(FOCUS.size)),
    group('Window')('t', 'terminal', () => focus(FOCUS.setting)),
    ...resizeCommands(workbench, isOnPreview && !isInspecting),
    group('Browser')('q', 'quit', exit),
  ];

  const isTyping = isCaptured || activeId === FOCUS.search;
  const always = ['save the recording', 'search', 'inspect', 'restart', 'record', 'play', 'terminal', 'zoom'];
  const first =
    activeId === FOCUS.tree
      ? ['interact']
      : isOnPreview && !isInspecting
        ? ['interact', 'wider', 'taller']
        : ['parent', 'stories'];
  const hints = isTyping ? ['leave the story', 'save the recording', 'record'] : [...first, ...always];
  return { panel, isZoomed, isCaptured, isTyping, commands, hints, setPanel, enterPreview };
}
