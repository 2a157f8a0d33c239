export type {
  CanvasContext,
  CanvasPoint,
  CanvasResolution,
  CanvasShapeOptions,
  CanvasStrokeOptions,
  CanvasTextOptions,
} from '@inkpaw/cells';
export type { Key, KittyFlagName, KittyKeyboardOptions, MouseButton } from '@inkpaw/input';
export { kittyFlags, kittyModifiers } from '@inkpaw/input';
export type {
  Anchor,
  Cursor,
  DOMElement,
  DOMRect,
  DragEndEvent,
  DragEvent,
  KeyboardEvent,
  MouseEvent,
  MouseHandlers,
  Placement,
} from '@inkpaw/scene';
export type { ColorScheme, TerminalColors, TerminalFeatures } from '@inkpaw/terminal';
export type { LogEntry, LogLevel } from './app/logs.ts';
export type { RenderOptions } from './app/options.ts';
export type { SuspendTerminal, TerminalSuspension } from './app/suspension.ts';
export { Box, type BoxProps } from './components/box.ts';
export { Canvas, type CanvasProps } from './components/canvas.ts';
export { type Keymap, KeymapProvider, type KeymapProviderProps } from './components/keymap-provider.tsx';
export { Layer, type LayerProps } from './components/layer.tsx';
export { MouseProvider, type MouseProviderProps } from './components/mouse-provider.tsx';
export { Newline, type NewlineProps } from './components/newline.ts';
export { ScrollView, type ScrollViewProps } from './components/scroll-view.ts';
export { Spacer } from './components/spacer.ts';
export { Static, type StaticProps } from './components/static.ts';
export { Text, type TextProps } from './components/text.ts';
export { Transform, type TransformProps } from './components/transform.ts';
export { type ElementMetrics, measureElement } from './frame/measure-element.ts';
export type { RenderMetrics } from './frame/render-metrics.ts';
export { useAmbiguousWidth } from './hooks/use-ambiguous-width.ts';
export { type AnimationResult, useAnimation } from './hooks/use-animation.ts';
export { type AppProps, useApp } from './hooks/use-app.ts';
export { type BoxMetrics, type UseBoxMetricsResult, useBoxMetrics } from './hooks/use-box-metrics.ts';
export { useBoxWidth } from './hooks/use-box-width.ts';
export { useCaret } from './hooks/use-caret.ts';
export { useClipboard } from './hooks/use-clipboard.ts';
export { type CommandOptions, useCommand, useCommands } from './hooks/use-command.ts';
export { type CursorPosition, useCursor } from './hooks/use-cursor.ts';
export { useFocus } from './hooks/use-focus.ts';
export { useFocusManager } from './hooks/use-focus-manager.ts';
export { useFocusWithin } from './hooks/use-focus-within.ts';
export { useInput } from './hooks/use-input.ts';
export { useIsScreenReaderEnabled } from './hooks/use-is-screen-reader-enabled.ts';
export { useKey } from './hooks/use-key.ts';
export { type Logger, useLogger, useLogs } from './hooks/use-logs.ts';
export { type Notify, useNotify } from './hooks/use-notify.ts';
export { usePacedStore } from './hooks/use-paced-store.ts';
export { usePacedValue } from './hooks/use-paced-value.ts';
export { usePaste } from './hooks/use-paste.ts';
export type { StderrProps, StdinProps, StdoutProps } from './hooks/use-streams.ts';
export { useStderr, useStdin, useStdout } from './hooks/use-streams.ts';
export { type TabProgress, useTabProgress } from './hooks/use-tab-progress.ts';
export { useTerminalColors } from './hooks/use-terminal-colors.ts';
export { useTerminalFeatures } from './hooks/use-terminal-features.ts';
export { useTerminalFocus } from './hooks/use-terminal-focus.ts';
export { useTitle } from './hooks/use-title.ts';
export { useVisibleRows } from './hooks/use-visible-rows.ts';
export { useWindowSize, type WindowSize } from './hooks/use-window-size.ts';
export type { Command } from './input/commands.ts';
export { measureText, wrapText } from './measure-text.ts';
export type { MouseState } from './mouse/mouse-tracker.ts';
export { type ClickOptions, useClick } from './mouse/use-click.ts';
export { useClickOutside } from './mouse/use-click-outside.ts';
export { type DragOptions, type DragState, useDrag } from './mouse/use-drag.ts';
export { type DropOptions, type DropState, useDrop } from './mouse/use-drop.ts';
export { type MouseOptions, useMouse } from './mouse/use-mouse.ts';
export { type MouseControl, useMouseControl } from './mouse/use-mouse-control.ts';
export { useSelection } from './mouse/use-selection.ts';
export { type Instance, render } from './render.ts';
export { type RenderToStringOptions, renderToString } from './render-to-string.ts';
export { splitGraphemes } from './split-graphemes.ts';
