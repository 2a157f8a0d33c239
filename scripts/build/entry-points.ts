/** Each public entry point: its name in dist/, and its source. */
export const ENTRY_POINTS = {
  index: 'packages/react/src/index.ts',
  widgets: 'packages/widgets/src/index.ts',
  testing: 'packages/testing/src/index.ts',
  mouse: 'packages/terminal/src/mouse/index.ts',
  image: 'packages/image/src/index.ts',
};
