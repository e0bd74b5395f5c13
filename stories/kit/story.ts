import type { StoryObj } from '@storybook/web-components-vite';
import { emitTransformCode, useArgs } from 'storybook/preview-api';
import { Follower } from './follower.js';
import type { Attributes } from './markup.js';
import { sourceOf, type Scene } from './scene.js';
import { Stage } from './stage.js';

export type Story = StoryObj<Attributes>;

const stages = new WeakMap<AbortSignal, Stage>();
const followers = new WeakMap<Stage, Follower>();

/** A story of a scene. It has controls if it is given `args`. They follow the element that `subject` selects. */
export function story(
  sceneOf: Scene | ((args: Attributes) => Scene),
  args?: Attributes,
  subject?: string,
): Story {
  const scene = (current: Attributes) => (typeof sceneOf === 'function' ? sceneOf(current) : sceneOf);
  return {
    args,
    parameters: {
      controls: { disable: !args },
      docs: {
        source: {
          type: 'code',
          language: 'html',
          transform: (_: string, context: { args: Attributes }) => sourceOf(scene(context.args)),
        },
      },
    },
    render(current, context) {
      // A remount comes with another signal.
      const known = stages.get(context.abortSignal);
      const already = known && followers.get(known)?.explains(current);
      const stage = known?.update(scene(current), already) ? known : new Stage(scene(current));
      stages.set(context.abortSignal, stage);
      const [, moveControls] = useArgs<Attributes>();
      if (stage !== known) {
        const element = subject && stage.find(subject);
        if (element) followers.set(stage, new Follower(element));
        // A docs page shows the description itself.
        const { description } = context.parameters.docs as { description?: { story?: string } };
        if (context.viewMode === 'story' && description?.story) stage.describe(description.story);
      }
      followers.get(stage)?.drawn(current, moveControls);
      // This makes an open "Show code" ask `transform` again.
      void emitTransformCode(context.id, context);
      return stage.element;
    },
  };
}

/** Those attributes that are not at their defaults. */
export const changed = (args: Attributes, defaults: Attributes): Attributes =>
  Object.fromEntries(
    Object.entries(args).filter(([name, value]) => value !== undefined && value !== defaults[name]),
  );
