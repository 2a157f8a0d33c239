import { beforeAll, expect, test } from 'vitest';
import { tsc } from '../../scripts/tsc.ts';
import { asInstalled, Project, pack } from '../support/project.ts';
import { COUNTER_SOURCE } from './counter.ts';

const EVERY_ENTRY_POINT = `
  export * as mouse from 'inkpaw/mouse';
  export * as testing from 'inkpaw/testing';
  export * as widgets from 'inkpaw/widgets';`;

let project: Project;

beforeAll(async () => {
  project = await Project.create({
    inkpaw: await pack(),
    ...asInstalled('react', '@types/react', '@types/node'),
  });
  return () => project.remove();
});

function typeCheck(source: string, module = 'nodenext'): string {
  const compilerOptions = {
    module,
    target: 'es2022',
    lib: ['es2022'],
    jsx: 'react-jsx',
    strict: true,
    skipLibCheck: false,
    noEmit: true,
  };
  project.write('tsconfig.json', JSON.stringify({ compilerOptions, files: ['app.tsx'] }));
  project.write('app.tsx', source);
  return tsc(project.path);
}

test.each(['nodenext', 'preserve'])('an app and all our declarations pass with "module": "%s"', (module) => {
  expect(typeCheck(COUNTER_SOURCE + EVERY_ENTRY_POINT, module)).toBe('');
});

test('mistakes are caught, down to the types of Yoga', () => {
  const errors = typeCheck(`
    import { Box, type DOMElement } from 'inkpaw';
    export const box = <Box flexDirection="diagonal" />;
    export const width = (element: DOMElement): string | undefined => element.yogaNode?.getComputedWidth();`);
  expect(errors).toContain(`Type '"diagonal"' is not assignable`);
  expect(errors).toContain(`Type 'number' is not assignable to type 'string'`);
});
