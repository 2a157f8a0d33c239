import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { REPOSITORY } from '../repository.ts';

const LIBRARY_FOLDER = /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;
const COPYRIGHT = /Copyright .*/;

const read = (...path: string[]): string => readFileSync(join(...path), 'utf8');

function notice(folder: string, files: string[]): string {
  const { name, version, license } = JSON.parse(read(folder, 'package.json'));
  const heading = `${name} ${version} (${license})\n\n`;
  const licenseFile = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
  if (licenseFile) return heading + read(folder, licenseFile).trim();

  // yoga-layout has no licence file: its sources name the licence and the holder.
  const copyright = files.map((file) => COPYRIGHT.exec(read(file))?.[0]).find(Boolean);
  if (license !== 'MIT' || !copyright) throw new Error(`${name} is bundled, but has no licence text.`);
  return heading + read(REPOSITORY, 'LICENSE').replace(COPYRIGHT, copyright).trim();
}

/** Writes the licence of every library that has a file among those bundled. */
export function writeNotices(outdir: string, bundledFiles: string[]): void {
  const folders = new Set(bundledFiles.flatMap((file) => LIBRARY_FOLDER.exec(file)?.[0] ?? []));
  const notices = [...folders].sort().map((folder) =>
    notice(
      folder,
      bundledFiles.filter((file) => file.startsWith(join(folder, '/'))),
    ),
  );
  const text = ['inkpaw includes these libraries.', ...notices].join(`\n\n${'-'.repeat(80)}\n\n`);
  writeFileSync(join(outdir, 'THIRD-PARTY-NOTICES.txt'), `${text}\n`);
}
