export { Code, type CodeProps } from './code.tsx';
export { Diff, type DiffProps } from './diff.tsx';
export { LogView, type LogViewProps } from './log-view.tsx';
export type { LogFilter } from './logs/log-filter.ts';
export type { MarkdownComponents } from './markdown/settings.ts';
export { Markdown, type MarkdownProps } from './markdown.tsx';
