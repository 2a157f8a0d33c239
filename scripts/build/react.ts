import { createRequire } from 'node:module';
import type { Plugin } from 'esbuild';

const namespace = 'any-react';
const NAMES = Object.keys(createRequire(import.meta.url)('react')).filter((name) => !name.startsWith('_'));

const MODULES: Record<string, string> = {
  react: `
    import React from 'react';
    export default React;
    ${NAMES.map((name) => `export const ${name} = /* @__PURE__ */ (() => React.${name})();`).join('\n')}`,
  // Children that were written out are passed one by one, or React would ask for their keys.
  'react/jsx-runtime': `
    import { createElement } from 'react';
    export { Fragment } from 'react';
    const withKey = (props, key) => (key === undefined ? props : { ...props, key });
    export const jsx = (type, props, key) => createElement(type, withKey(props, key));
    export const jsxs = (type, props, key) => createElement(type, withKey(props, key), ...props.children);`,
};

/**
 * Makes dist/ link against any React, so that one that is too old is told so in a sentence. Node refuses to
 * start a module that imports a missing name, or `react/jsx-runtime` from React 17. So dist/ imports only
 * React's default export.
 */
export const reactPlugin: Plugin = {
  name: namespace,
  setup(build) {
    build.onResolve({ filter: /^react(\/jsx-runtime)?$/ }, ({ path, importer }) =>
      importer === 'react' ? { path, external: true } : { path, namespace },
    );
    build.onLoad({ filter: /./, namespace }, ({ path }) => ({ contents: MODULES[path] }));
  },
};
