import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ExportOptions } from '../cli/options.ts';
import { UsageError } from '../cli/usage-error.ts';
import { printSummary } from '../runner/report.ts';
import { runStories } from '../runner/run-stories.ts';
import { GENERATOR, gallery } from './gallery.ts';

/** `inkpaw-storybook export`. Returns the exit status. */
export async function exportStories(options: ExportOptions): Promise<number> {
  const { out, theme } = options;
  const index = join(out, 'index.html');
  if (options.gallery && existsSync(index) && !readFileSync(index, 'utf8').includes(GENERATOR)) {
    throw new UsageError(
      `${index} is not a gallery, and would be lost. Choose another --out, or add --no-gallery.`,
    );
  }
  const results = await runStories(options);
  const exported = results.flatMap(({ story, failure }) => (story && !failure ? story : []));
  if (options.gallery) {
    mkdirSync(out, { recursive: true });
    writeFileSync(index, gallery(exported, theme));
  }
  return printSummary(results, `exported to ${options.gallery ? index : out}`);
}
