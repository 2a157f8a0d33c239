export type { Cell } from './cell.ts';
export type { Target } from './locate.ts';
export { mount } from './mount.ts';
export type { Finding, MountOptions, TestApp } from './types.ts';
