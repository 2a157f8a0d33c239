export { LogView, type LogViewProps } from './log-view.tsx';
export type { LogFilter } from './logs/log-filter.ts';
export { Markdown, type MarkdownProps } from './markdown.tsx';
