import { expect, test } from 'vitest';
import { widenOptionalProps } from './optional-props.ts';

test.each([
  ['{ a?: string; b: number; }', '{ a?: string | undefined; b: number; }'],
  ['{ a?: Map<string, 1>; }', '{ a?: Map<string, 1> | undefined; }'],
  ['{ a?: (b?: 1) => void; }', '{ a?: ((b?: 1 | undefined) => void) | undefined; }'],
  ['{ a?: () => 1 | undefined; }', '{ a?: (() => 1 | undefined) | undefined; }'],
  ['{ a?: T extends 1 ? 2 : 3; }', '{ a?: (T extends 1 ? 2 : 3) | undefined; }'],
  ['{ a?: { b?: 1; }; }', '{ a?: { b?: 1 | undefined; } | undefined; }'],
  ["{ [K in 'a']?: ';' | '>'; }", "{ [K in 'a']?: ';' | '>' | undefined; }"],
  ['{ /** Isn’t it?: (no; */ a?: 1 | undefined; }', '{ /** Isn’t it?: (no; */ a?: 1 | undefined; }'],
])('%s', (written, shipped) => {
  expect(widenOptionalProps(written)).toBe(shipped);
});
