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
import { fromInkProps, warnOfRealInk } from './ink-elements.ts';
import { type Fiber, misplaced, writtenName } from './misplaced.ts';

/** The `nodeName` of an element. As a type in JSX, it is Ink's element, with Ink's props. */
export type HostType = 'ink-box' | 'ink-text';

/** The types of the elements that our components render, with the components' own props. */
export const BOX = 'inkpaw-box';
export const TEXT = 'inkpaw-text';

const isBox = (type: string): boolean => type === BOX || type === 'ink-box';
const isText = (type: string): boolean => type === TEXT || type === 'ink-text' || type === 'ink-virtual-text';
const isOurs = (type: string): boolean => type === BOX || type === TEXT;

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
  type: string,
  props: HostProps,
  { scene }: Container,
  context: HostContext,
  fiber: Fiber,
): SceneElement {
  if (!isBox(type) && !isText(type)) {
    throw misplaced(`<${type}> can’t be rendered in a terminal`, fiber, 'Use <Box> and <Text>.');
  }
  if (context.depth >= DEEPEST_NESTING) {
    throw new RangeError(
      `Elements are nested more than ${DEEPEST_NESTING} deep, which is the limit of layout.`,
    );
  }
  if (context.isInText && isBox(type)) {
    throw misplaced(`<${writtenName(fiber, type)}> can’t be nested inside <Text> component`, fiber);
  }
  const nodeName = isBox(type) ? 'ink-box' : context.isInText ? 'ink-virtual-text' : 'ink-text';
  if (isOurs(type)) return new SceneElement(nodeName, props, scene);
  warnOfRealInk(props, fiber);
  return new SceneElement(nodeName, fromInkProps(props), scene);
}

function createTextInstance(
  text: string,
  _container: Container,
  context: HostContext,
  fiber: Fiber,
): TextNode {
  if (context.isInText) return new TextNode(text);
  const isFalsyNumber = text === '0' || text === 'NaN';
  const advice = isFalsyNumber ? '`count && …` leaves the number behind: write `count > 0 && …`.' : '';
  throw misplaced(`Text string "${text}" must be rendered inside <Text> component`, fiber, advice);
}

/** Whatever text is in is an element, as `createTextInstance` sees to. */
const sceneOf = (node: Child): Scene =>
  ((node.nodeName === '#text' ? node.parentNode : node) as SceneElement).scene;

function remeasureAround(node: Child): void {
  const box = node.parentNode && boxOf(blockOf(node.parentNode));
  if (box?.text) sceneOf(node).layout.texts.remeasureAsInkWould(box);
}

function commitUpdate(element: SceneElement, type: string, previous: HostProps, props: HostProps): void {
  element.scene.update(element, isOurs(type) ? props : fromInkProps(props));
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

/** How React builds and changes the scene. react-18.ts and react-19.ts add what differs between versions. */
export const hostConfig = {
  isPrimaryRenderer: true,
  supportsMutation: true,
  supportsPersistence: false,
  supportsHydration: false,
  supportsMicrotasks: true,

  createInstance,
  createTextInstance,
  getRootHostContext: (): HostContext => contextAt(0, false),
  getChildHostContext: (parent: HostContext, type: string): HostContext =>
    contextAt(parent.depth + 1, isText(type)),
  // React skips the children of an unknown element too, so that the error is about it and not about them.
  shouldSetTextContent: (type: string, props: HostProps): boolean =>
    isText(type) ? isInlineText(props.children) : !isBox(type),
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

  scheduleMicrotask: queueMicrotask,
  scheduleTimeout: (callback: () => void, ms?: number): NodeJS.Timeout => setTimeout(callback, ms),
  cancelTimeout: (timeout: NodeJS.Timeout): void => clearTimeout(timeout),
  noTimeout: -1,

  // What only a browser has work for.
  finalizeInitialChildren: no,
  commitMount: nothing,
  prepareForCommit: none,
  resetTextContent: nothing,
  clearContainer: nothing,
  detachDeletedInstance: nothing,
  preparePortalMount: nothing,
  getInstanceFromNode: none,
  getInstanceFromScope: none,
  prepareScopeUpdate: nothing,
  beforeActiveInstanceBlur: nothing,
  afterActiveInstanceBlur: nothing,
};
