export { ContextMenu, type ContextMenuProps } from './context-menu.tsx';
export { Dialog, type DialogProps } from './dialog.tsx';
export { Menu, type MenuProps } from './menu.tsx';
export type { MenuItem } from './menu-items.ts';
export { Select, type SelectProps } from './select.tsx';
export type { ToastOptions } from './toast.tsx';
export { Toaster, type ToasterProps, type Toasts, useToast } from './toaster.tsx';
export { Tooltip, type TooltipProps } from './tooltip.tsx';
