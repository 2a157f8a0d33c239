import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'esbuild';
import { withDirectCalls } from './yoga-calls.ts';

const SOURCES = dirname(fileURLToPath(import.meta.resolve('yoga-layout')));
const GLUE = join(SOURCES, '../binaries/yoga-wasm-base64-esm.js');
const EMBEDDED_WASM = /(?<="data:application\/octet-stream;base64,)[A-Za-z0-9+/=]+/;

// Emscripten's `instantiateWasm` hook: when it answers at once, the module is ready on return.
const entryPoint = (base64: string): string => `
  import initialize from '../binaries/yoga-wasm-base64-esm.js';
  import wrapAssembly from './wrapAssembly.js';
  export * from './generated/YGEnums.js';

  const assembly = {
    instantiateWasm(imports, receive) {
      const compiled = new WebAssembly.Module(Buffer.from('${base64}', 'base64'));
      receive(new WebAssembly.Instance(compiled, imports));
    },
  };
  initialize(assembly);
  export default wrapAssembly(assembly);
`;

/**
 * Starts Yoga synchronously. Its own entry point awaits `fetch` on a `data:` URL, and loading `fetch`
 * takes Node longer than all the rest of our start.
 */
export const yogaPlugin: Plugin = {
  name: 'yoga',
  setup(build) {
    const glue = readFileSync(GLUE, 'utf8');
    const base64 = EMBEDDED_WASM.exec(glue)?.[0];
    if (!base64) throw new Error(`${GLUE} no longer embeds its WebAssembly as a data: URL.`);
    build.onLoad({ filter: /yoga-layout.dist.src.index\.js$/ }, () => ({ contents: entryPoint(base64) }));
    build.onLoad({ filter: /yoga-wasm-base64-esm\.js$/ }, () => ({
      contents: withDirectCalls(glue).replace(EMBEDDED_WASM, '').replace('import.meta.url', "''"),
    }));
  },
};
