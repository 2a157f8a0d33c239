export { type MountFileOptions, mountFile } from './dev/mount-file.ts';
export { type ComposedStory, composeStories } from './stories/compose-stories.ts';
export type {
  Args,
  ArgTypes,
  Decorator,
  Meta,
  Parameters,
  PlayContext,
  Preview,
  StoryContext,
  StoryObj,
} from './types.ts';
