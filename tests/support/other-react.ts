// Runs before each test file of `npm run test:react`. Vitest's aliases reach only our own imports, so this
// gives the same React to the CommonJS files that require it, such as the reconciler.
import Module from 'node:module';
import { version } from 'react';

const { REACT_FOLDER = '', REACT_VERSION = '' } = process.env;
const loader = Module as unknown as { _resolveFilename(request: string, ...rest: unknown[]): string };
const resolve = loader._resolveFilename;

loader._resolveFilename = (request, ...rest) =>
  resolve.call(loader, request.replace(/^react(?=\/|$)/, REACT_FOLDER), ...rest);

if (!version.startsWith(REACT_VERSION)) throw new Error(`Expected React ${REACT_VERSION}, got ${version}.`);
