/** Each public entry point: its name in dist/, and its source. */
export const ENTRY_POINTS = {
  index: 'packages/react/src/index.ts',
  widgets: 'packages/widgets/src/index.ts',
  testing: 'packages/testing/src/index.ts',
  mouse: 'packages/terminal/src/mouse/index.ts',
  image: 'packages/image/src/index.ts',
};

/** What runs in a worker thread: its name in dist/, and its source. Users cannot import these. */
export const WORKERS = { 'image-worker': 'packages/image/src/decode/image-worker.ts' };
