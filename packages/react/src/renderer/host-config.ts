import {
  blockOf,
  boxOf,
  type Child,
  DEEPEST_NESTING,
  type HostProps,
  isInlineText,
  type Scene,
  SceneElement,
  TextNode,
} from '@inkpaw/scene';
import { createContext } from 'react';
import { currentPriority, resolvePriority, setPriority } from './priority.ts';

export type HostType = 'ink-box' | 'ink-text';

/** What React renders into. */
export interface Container {
  readonly scene: Scene;
  /** The tree has changed. Refs and layout effects come after this call. */
  afterCommit(): void;
}

interface HostContext {
  readonly depth: number;
  readonly isInText: boolean;
}

const contexts: HostContext[] = [];

/** One object for each place in a tree, so that React sees an unchanged context as unchanged. */
function contextAt(depth: number, isInText: boolean): HostContext {
  const index = depth * 2 + Number(isInText);
  contexts[index] ??= { depth, isInText };
  return contexts[index];
}

function createInstance(
  type: HostType,
  props: HostProps,
  { scene }: Container,
  context: HostContext,
): SceneElement {
  if (type !== 'ink-box' && type !== 'ink-text') {
    throw new Error(`<${type}> can’t be rendered in a terminal. Use <Box> and <Text>.`);
  }
  if (context.depth >= DEEPEST_NESTING) {
    throw new RangeError(
      `Elements are nested more than ${DEEPEST_NESTING} deep, which is the limit of layout.`,
    );
  }
  if (context.isInText && type === 'ink-box')
    throw new Error('<Box> can’t be nested inside <Text> component');
  return new SceneElement(context.isInText ? 'ink-virtual-text' : type, props, scene);
}

function createTextInstance(text: string, _container: Container, context: HostContext): TextNode {
  if (!context.isInText) throw new Error(`Text string "${text}" must be rendered inside <Text> component`);
  return new TextNode(text);
}

/** Whatever text is in is an element, as `createTextInstance` sees to. */
const sceneOf = (node: Child): Scene =>
  ((node.nodeName === '#text' ? node.parentNode : node) as SceneElement).scene;

function remeasureAround(node: Child): void {
  const box = node.parentNode && boxOf(blockOf(node.parentNode));
  if (box?.text) sceneOf(node).layout.remeasureAsInkWould(box);
}

function commitUpdate(element: SceneElement, _type: HostType, previous: HostProps, props: HostProps): void {
  element.scene.update(element, props);
  const isSameTransform = props.transform && props.transform === previous.transform;
  if (element.nodeName === 'ink-virtual-text' && !isSameTransform) remeasureAround(element);
}

function commitTextUpdate(node: TextNode, _previous: string, text: string): void {
  sceneOf(node).setText(node, text);
  remeasureAround(node);
}

function placeChild(parent: SceneElement, child: Child, before?: Child): void {
  parent.scene.insert(parent, child, before);
  if (parent.nodeName !== 'ink-box') remeasureAround(child);
}

const hide = (node: Child): void => sceneOf(node).setHidden(node, true);
const unhide = (node: Child): void => sceneOf(node).setHidden(node, false);
const nothing = (): void => {};
const no = (): boolean => false;
const none = (): null => null;

/** How React builds and changes the scene. */
export const hostConfig = {
  rendererPackageName: 'inkpaw',
  rendererVersion: '19.3.0',
  extraDevToolsConfig: null,
  isPrimaryRenderer: true,
  supportsMutation: true,
  supportsPersistence: false,
  supportsHydration: false,
  supportsMicrotasks: true,

  createInstance,
  createTextInstance,
  getRootHostContext: (): HostContext => contextAt(0, false),
  getChildHostContext: (parent: HostContext, type: HostType): HostContext =>
    contextAt(parent.depth + 1, type === 'ink-text'),
  shouldSetTextContent: (type: HostType, props: HostProps): boolean =>
    type === 'ink-text' && isInlineText(props.children),
  getPublicInstance: (node: Child): Child => node,
  appendInitialChild: (parent: SceneElement, child: Child): void => void parent.insert(child),
  appendChild: placeChild,
  insertBefore: placeChild,
  removeChild: (parent: SceneElement, child: Child): void => parent.scene.remove(parent, child),
  appendChildToContainer: ({ scene }: Container, child: Child): void => scene.insert(scene.root, child),
  insertInContainerBefore: ({ scene }: Container, child: Child, before: Child): void =>
    scene.insert(scene.root, child, before),
  removeChildFromContainer: ({ scene }: Container, child: Child): void => scene.remove(scene.root, child),
  commitUpdate,
  commitTextUpdate,
  hideInstance: hide,
  hideTextInstance: hide,
  unhideInstance: unhide,
  unhideTextInstance: unhide,
  resetAfterCommit: (container: Container): void => container.afterCommit(),

  getCurrentUpdatePriority: currentPriority,
  setCurrentUpdatePriority: setPriority,
  resolveUpdatePriority: resolvePriority,
  scheduleMicrotask: queueMicrotask,
  scheduleTimeout: (callback: () => void, ms?: number): NodeJS.Timeout => setTimeout(callback, ms),
  cancelTimeout: (timeout: NodeJS.Timeout): void => clearTimeout(timeout),
  noTimeout: -1,
  bindToConsole: (method: 'log', args: unknown[]) => (): void => console[method](...args),

  // A terminal has no forms, stylesheets to wait for, view transitions or scopes.
  NotPendingTransition: null,
  HostTransitionContext: createContext(null),
  resolveEventTimeStamp: (): number => -1.1,
  preloadInstance: (): boolean => true,
  finalizeInitialChildren: no,
  shouldAttemptEagerTransition: no,
  maySuspendCommit: no,
  maySuspendCommitOnUpdate: no,
  maySuspendCommitInSyncRender: no,
  prepareForCommit: none,
  getInstanceFromNode: none,
  getInstanceFromScope: none,
  resolveEventType: none,
  startSuspendingCommit: none,
  waitForCommitToBeReady: none,
  getSuspendedCommitReason: none,
  createFragmentInstance: none,
  createViewTransitionInstance: none,
  updateFragmentInstanceFiber: nothing,
  commitNewChildToFragmentInstance: nothing,
  deleteChildFromFragmentInstance: nothing,
  suspendInstance: nothing,
  suspendOnActiveViewTransition: nothing,
  resetTextContent: nothing,
  clearContainer: nothing,
  preparePortalMount: nothing,
  prepareScopeUpdate: nothing,
  beforeActiveInstanceBlur: nothing,
  afterActiveInstanceBlur: nothing,
  detachDeletedInstance: nothing,
  resetFormInstance: nothing,
  requestPostPaintCallback: nothing,
  trackSchedulerEvent: nothing,
};
