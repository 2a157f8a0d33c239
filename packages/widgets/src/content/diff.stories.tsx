import type { Meta, StoryObj } from 'inkpaw-storybook';
import { Diff } from './index.ts';

const BEFORE = `import { sleep } from './time';

/** Tries until it works. */
export async function retry(task) {
  for (let tries = 1; ; tries++) {
    try {
      return await task();
    } catch {
      await sleep(100);
    }
  }
}
`;

const AFTER = BEFORE.replace('catch {', 'catch (error) {').replace(
  'await sleep(100);',
  'await sleep(100 * tries);\n      if (tries > 3) throw error;',
);

const PATCH = `diff --git a/config.yml b/config.yml
--- a/config.yml
+++ b/config.yml
@@ -3,2 +3,2 @@ server:
   host: localhost
-  port: 3000
+  port: 8080
diff --git a/logo.png b/assets/logo.png
similarity index 100%
rename from logo.png
rename to assets/logo.png
`;

export default {
  title: 'Widgets/Diff',
  component: Diff,
  parameters: { columns: 56, rows: 12 },
} satisfies Meta<typeof Diff>;

type Story = StoryObj<typeof Diff>;

export const Default: Story = { args: { before: BEFORE, after: AFTER, language: 'js' } };

export const Split: Story = {
  args: { ...Default.args, view: 'split' },
  parameters: { columns: 80, rows: 10 },
};

export const Patch: Story = { args: { patch: PATCH }, parameters: { rows: 7 } };

export const Unreadable: Story = { args: { patch: '@@ -1,9 +1,9 @@\n-one\n+two' }, parameters: { rows: 5 } };
