import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ExportOptions } from '../cli/options.ts';
import { UsageError } from '../cli/usage-error.ts';
import { printResult, printSummary } from '../runner/report.ts';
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
  const write = (path: string, text: string): void => {
    mkdirSync(out, { recursive: true });
    writeFileSync(path, text);
  };
  const results = await runStories(options, {
    inspect(app, { id }) {
      write(join(out, `${id}.svg`), app.svg({ theme }));
      return { note: `${id}.svg` };
    },
    report: printResult,
  });
  const exported = results.flatMap(({ story, failure }) => (story && !failure ? story : []));
  if (options.gallery) write(index, gallery(exported, theme));
  return printSummary(results, `exported to ${options.gallery ? index : out}`);
}
