import { isBuiltin } from 'node:module';
import { posix } from 'node:path';
import { findSpecifiers, packageName } from '../specifiers.ts';
import { findUpwardImports, withoutTypeImports } from './order.ts';

interface Layer {
  /** Which of our packages it may import. `inkpaw` stands for the public entry points. */
  imports: string[];
  /** It uses no Node module. */
  isPure?: boolean;
  usesReact?: boolean;
}

const CELLS = '@inkpaw/cells';
const INPUT = '@inkpaw/input';
const SCENE = '@inkpaw/scene';
const APP: Layer = { imports: ['inkpaw', 'inkpaw-storybook'], usesReact: true };

const LAYERS: Record<string, Layer> = {
  'packages/cells': { imports: [], isPure: true },
  'packages/input': { imports: [], isPure: true },
  'packages/terminal': { imports: [CELLS, INPUT] },
  'packages/scene': { imports: [CELLS, INPUT], isPure: true },
  'packages/react': { imports: [CELLS, INPUT, '@inkpaw/terminal', SCENE], usesReact: true },
  'packages/widgets': { imports: ['inkpaw'], usesReact: true },
  'packages/image': { imports: ['inkpaw', '@inkpaw/react'], usesReact: true },
  'packages/testing': { imports: ['@inkpaw/react', SCENE, CELLS, INPUT], usesReact: true },
  'storybook-terminal': APP,
  'apps/demo': APP,
  'apps/bench': APP,
};

const EXEMPT = /\.(test|fixture|stories)\.[^/]+$/;
const OURS = /^(@inkpaw\/|inkpaw$|inkpaw-)/;
const REACT = /^(react|react-.*|scheduler)$/;

function objection(file: string, folder: string, layer: Layer, specifier: string): string | undefined {
  const name = packageName(specifier);
  if (specifier.startsWith('.')) {
    const target = posix.join(posix.dirname(file), specifier);
    if (EXEMPT.test(target)) return 'it is test code';
    return target.startsWith(`${folder}/`) ? undefined : `it is outside ${folder}`;
  }
  if (layer.isPure && isBuiltin(specifier)) return `${folder} uses no Node module`;
  if (!layer.usesReact && REACT.test(name)) return `${folder} is below React`;
  if (folder === 'packages/widgets' && specifier.startsWith('inkpaw/')) return 'widgets use only "inkpaw"';
  if (!OURS.test(name) || layer.imports.includes(name)) return undefined;
  return `${folder} may import ${layer.imports.join(', ') || 'none of our packages'}`;
}

/** What is wrong with the imports of one file, given by its path from the root. */
export function findViolations(file: string, source: string): string[] {
  if (EXEMPT.test(file)) return [];
  const [folder, layer] = Object.entries(LAYERS).find(([name]) => file.startsWith(`${name}/`)) ?? [];
  if (!folder || !layer) return [`${file} is in a package that scripts/check-imports/rules.ts does not list`];

  const violations = findSpecifiers(source).flatMap((specifier) => {
    const reason = objection(file, folder, layer, specifier);
    return reason ? `${file} imports "${specifier}", but ${reason}` : [];
  });
  if (folder === 'packages/scene' && findSpecifiers(withoutTypeImports(source)).includes(INPUT)) {
    violations.push(`${file} imports values from "${INPUT}", but ${folder} may use only "import type"`);
  }
  return [...violations, ...findUpwardImports(file, source)];
}
