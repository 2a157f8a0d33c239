// The little that the programs use of peers which only the benchmark installs.

declare module '@opentui/core' {
  export interface ScrollBoxRenderable {
    scrollBy(rows: number): void;
  }
  export interface TextareaRenderable {
    gotoBufferEnd(): void;
  }
  export const SyntaxStyle: { create(owner: object): object };
  export function createCliRenderer(config: object): Promise<{ nativeScene: object }>;
}

declare module '@opentui/react' {
  export function createRoot(renderer: object): { render(tree: import('react').ReactNode): void };
  export function useKeyboard(handler: () => void): void;
}

declare module '@ink-tools/ink-mouse' {
  import type { ComponentType, PropsWithChildren, RefObject } from 'react';

  export const MouseProvider: ComponentType<PropsWithChildren>;
  export function useOnMouseEnter(ref: RefObject<unknown>, handler: (event: { y: number }) => void): void;
}
