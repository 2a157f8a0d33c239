export { SplitPane, type SplitPaneProps } from './split-pane.tsx';
export { Table, type TableProps } from './table.tsx';
export type { TableColumn } from './table-columns.ts';
export type { TableSort } from './table-order.ts';
export { Tree, type TreeProps } from './tree.tsx';
export type { TreeItem } from './tree-outline.ts';
export { VirtualList, type VirtualListHandle, type VirtualListProps } from './virtual-list.tsx';
