// Builds dist/, the published package.
import { join } from 'node:path';
import { REPOSITORY } from '../repository.ts';
import { withScratchFolder } from '../scratch-folder.ts';
import { bundleEntryPoints } from './bundle.ts';
import { writeDeclarations } from './declarations.ts';
import { writeNotices } from './notices.ts';
import { swapFolder } from './swap-folder.ts';

await withScratchFolder(async (scratch) => {
  const draft = join(scratch, 'dist');
  const bundled = await bundleEntryPoints(draft);
  const declared = writeDeclarations(draft, scratch);
  writeNotices(draft, [...bundled, ...declared]);
  swapFolder(draft, join(REPOSITORY, 'dist'));
});
