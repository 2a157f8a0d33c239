export type { Cell } from './cell.ts';
export type { Target } from './locate.ts';
export { mount } from './mount.ts';
export type { MountOptions, TestApp } from './types.ts';
