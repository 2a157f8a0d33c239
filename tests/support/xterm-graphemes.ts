import { createRequire } from 'node:module';

function loadAddon(): typeof import('@xterm/addon-unicode-graphemes') {
  // The addon reads its tables from the start of a Buffer's memory, which a pooled Buffer shares.
  const { poolSize } = Buffer;
  Buffer.poolSize = 0;
  try {
    return createRequire(import.meta.url)('@xterm/addon-unicode-graphemes');
  } finally {
    Buffer.poolSize = poolSize;
  }
}

/** xterm's grapheme widths. Imported directly under Node, they are wrong or fail to load. */
export const { UnicodeGraphemesAddon } = loadAddon();
