import { useApp, useFocusManager, useKey } from 'inkpaw';
import { useState } from 'react';
import { type Command, FOCUS, hint, LEAVE_KEYS } from './commands.ts';
import type { Workbench } from './model/workbench.ts';
import { PANELS, type Panel } from './panels/panels.tsx';

/** The browser's modes, and the commands that change them. */
export interface Commands {
  readonly panel: Panel;
  readonly isZoomed: boolean;
  readonly isHelpOpen: boolean;
  /** The story has the keyboard. */
  readonly isCaptured: boolean;
  readonly all: readonly Command[];
  readonly hints: readonly Command[];
  readonly pinned: readonly Command[];
  setPanel(panel: Panel): void;
  enterPreview(): void;
  closeHelp(): void;
}

const GENERAL: Command[] = [
  { ...hint('tab', 'next'), description: 'Move to the next pane, divider or control' },
  { ...hint('←↑↓→', 'move'), description: 'On the preview: resize it, or move the inspector' },
  { ...hint('h j k l', 'scroll'), description: 'On the preview: scroll it, if it does not fit' },
];

export function useCommands(workbench: Workbench): Commands {
  const { exit } = useApp();
  const { activeId, focus } = useFocusManager();
  const [panel, setPanel] = useState<Panel>('Controls');
  const [isZoomed, setZoomed] = useState(false);
  const [isHelpOpen, setHelpOpen] = useState(false);
  const [wantsCapture, setWantsCapture] = useState(false);
  const isOnPreview = activeId === FOCUS.preview;
  const isInspecting = panel === 'Inspector';
  const isCaptured = wantsCapture && isOnPreview && !isInspecting;
  // Tab passes over the preview: only a click or Enter hands the keyboard to the story.
  const [lastId, setLastId] = useState(activeId);
  if (lastId !== activeId) {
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
  const command = (key: string, name: string, description: string, run: () => void): Command => ({
    keys: [key],
    hint: name,
    description,
    run,
  });

  const enter = {
    ...command('enter', 'interact', 'Give the story the keyboard', enterPreview),
    keys: [],
    shown: 'enter',
  };
  const leave = {
    ...command(
      'ctrl+g',
      'leave the story',
      'Take the keyboard back, or give it',
      isCaptured ? leavePreview : enterPreview,
    ),
    keys: LEAVE_KEYS,
    shown: 'ctrl+g ctrl+]',
  };
  const main = [
    command('/', 'search', 'Search the stories', () => goTo(FOCUS.search)),
    command('i', 'inspect', 'Inspect elements, or stop', () =>
      openPanel(isInspecting ? 'Controls' : 'Inspector'),
    ),
    command('r', 'restart', 'Restart the story, without its play', () => workbench.restart(false)),
    command('p', 'play', 'Restart the story and run its play', () => workbench.restart(true)),
    command('z', 'zoom', 'Hide or show the other panes', zoom),
    command('s', 'size', 'Choose the window’s size', () => focus(FOCUS.size)),
    command(']', 'next story', 'Next story', () => step(1)),
    command('[', 'previous story', 'Previous story', () => step(-1)),
    command('0', 'reset args', 'Reset the args', () => workbench.setEdits({})),
    command('c', 'clear log', 'Clear the log', () => workbench.log.clear()),
  ];
  const panels = PANELS.map((name, index) => command(`${index + 1}`, name, name, () => openPanel(name)));
  const back = {
    ...command('escape', 'stories', 'Back to the stories', () => goTo(FOCUS.tree)),
    shown: 'esc',
  };
  const pinned = [
    command('?', 'keys', 'Show the keys', () => setHelpOpen(true)),
    command('q', 'quit', 'Quit', exit),
  ];
  const bound = [leave, back, ...main, ...panels, ...pinned];
  useKey(
    bound.flatMap(({ keys }) => keys),
    (event) => {
      event.preventDefault();
      bound.find(({ keys }) => event.matches(...keys))?.run?.();
    },
  );

  const hintsFor = (): Command[] => {
    if (isCaptured) return [leave, hint('ctrl+c', 'quit')];
    if (activeId === FOCUS.search)
      return [hint('↑↓', 'stories'), hint('enter', 'done'), hint('esc', 'clear')];
    if (activeId === FOCUS.tree) return [enter, hint('tab', 'next'), ...main];
    if (!isOnPreview) return [hint('tab', 'next'), back, ...main];
    return isInspecting
      ? [hint('←↑↓→', 'point'), hint('u', 'parent'), back, ...main]
      : [enter, hint('←↑↓→', 'resize'), ...main];
  };
  return {
    ...{ panel, isZoomed, isHelpOpen, isCaptured, setPanel, enterPreview },
    all: [
      enter,
      leave,
      back,
      ...GENERAL,
      ...main,
      { ...hint('1 2 3 4', 'panels'), description: PANELS.join(', ') },
      ...pinned,
    ],
    hints: hintsFor(),
    pinned: isCaptured || activeId === FOCUS.search ? [] : pinned,
    closeHelp: () => setHelpOpen(false),
  };
}
