import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { REPOSITORY } from '../../scripts/repository.ts';
import { tsc } from '../../scripts/tsc.ts';
import { asInstalled, Project, pack } from '../support/project.ts';
import { COUNTER_SOURCE } from './counter.ts';

const EVERY_ENTRY_POINT = `
  export * as image from 'inkpaw/image';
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

test.each(['18.2', '19'])(
  'with the options of "tsc --init" and React %s’s types, every optional prop can be undefined',
  async (version) => {
    const fresh = await Project.create({
      inkpaw: await pack(),
      react: version,
      '@types/react': version,
      ...asInstalled('@types/node'),
    });
    onTestFinished(() => fresh.remove());
    await fresh.run(join(REPOSITORY, 'node_modules/.bin/tsc'), ['--init']);
    const config = readFileSync(join(fresh.path, 'tsconfig.json'), 'utf8');
    expect(config).toContain('"exactOptionalPropertyTypes": true');
    fresh.write('tsconfig.json', config.replace('"skipLibCheck": true', '"noEmit": true'));
    fresh.write('app.tsx', COUNTER_SOURCE + EVERY_ENTRY_POINT);
    fresh.write(
      'optional.tsx',
      readFileSync(new URL('./optional-props.fixture.tsx', import.meta.url), 'utf8'),
    );
    expect(tsc(fresh.path)).toBe('');
  },
);

test('mistakes are caught, down to the types of Yoga', () => {
  const errors = typeCheck(`
    import { Box, type DOMElement } from 'inkpaw';
    export const box = <Box flexDirection="diagonal" />;
    export const width = (element: DOMElement): string | undefined => element.yogaNode?.getComputedWidth();`);
  expect(errors).toContain(`Type '"diagonal"' is not assignable`);
  expect(errors).toContain(`Type 'number' is not assignable to type 'string'`);
});
