import type { StructuredPatch, StructuredPatchHunk } from 'diff';
import type { FileChange, Hunk } from './changes.ts';
import { loadDiff } from './jsdiff.ts';
import type { Match } from './match.ts';

/** From the first line of a commit or its mail, up to its first file. A message may look like a patch. */
const COMMIT_MESSAGE = /^(?:commit|From) [\da-f]{7,64}\b.*(?:\n(?!diff |Submodule ).*)*/gm;
/** Changes that are reported in a sentence. Those of `diff -r` include binary files. */
const GIT_NOTES = /^(?:\* Unmerged path .+|Submodule .+)$/gm;
const DIFF_NOTES = /^(?:Only in .+|Binary files .+ differ|File .+ is a .+ while file .+)$/gm;

/** Undoes what happens to a patch on its way here, and what the parser does not know of git. */
function normalize(patch: string): string {
  let text = patch.replace(/^\ufeff/, '');
  if (!text.includes('\n')) text = text.replaceAll('\r', '\n');
  // `git diff --color`
  if (/^\x1b\[[\d;]*m@@|^\x1b\[[\d;]*mdiff /m.test(text)) text = text.replace(/\x1b\[[\d;]*m/g, '');
  // Git ends its own lines with LF even where the file's end with CRLF, so this patch was saved with CRLF.
  if (/^(?:diff |--- |@@ )[^\n]*?(\r?)\n/m.exec(text)?.[1]) text = text.replaceAll('\r\n', '\n');
  return (
    text
      // Its lines stay, empty, so that the parser's errors give true line numbers.
      .replace(COMMIT_MESSAGE, (message) => message.replace(/[^\n]+/g, ''))
      .replace(/^GIT binary patch$/gm, 'Binary files differ')
      // `git format-patch` signs each mail with its version.
      .replace(/^-- \n(?=\d+\.\d+.*$)/gm, '\n')
  );
}

function readHunk({ lines, oldStart, newStart }: StructuredPatchHunk, header: string | undefined): Hunk {
  if (Number.isNaN(oldStart + newStart)) throw new Error(`The hunk "${header}" has no line numbers`);
  const [before, after]: [string[], string[]] = [[], []];
  const matches: Match[] = [];
  for (const [index, line] of lines.entries()) {
    const sign = line[0] ?? ' ';
    if (sign === '\\') continue;
    const text = line.slice(1) + (lines[index + 1]?.startsWith('\\') ? '' : '\n');
    if (sign === ' ') matches.push([before.length, after.length]);
    if (sign !== '+') before.push(text);
    if (sign !== '-') after.push(text);
  }
  return {
    header,
    before: { lines: before, start: oldStart },
    after: { lines: after, start: newStart },
    matches,
  };
}

function describeFile(file: StructuredPatch): Omit<FileChange, 'hunks'> {
  const names = [file.oldFileName, file.newFileName];
  // Git's prefixes are `a/` and `b/`, or other letters under `diff.mnemonicPrefix`, or absent.
  const hasPrefixes =
    names[0] !== names[1] && names.every((name) => /^(?:[abciow]\/|\/dev\/null$)/.test(name ?? ''));
  const [oldPath, newPath] = names.map((name) =>
    name === '/dev/null' ? undefined : name?.slice(hasPrefixes ? 2 : 0),
  );
  const { oldMode, newMode } = file;
  const notes = [
    (file.isCreate || names[0] === '/dev/null') && 'new file',
    (file.isDelete || names[1] === '/dev/null') && 'deleted',
    file.isRename && 'renamed',
    file.isCopy && 'copied',
    file.isBinary && 'binary',
    oldMode && newMode && `mode ${oldMode} → ${newMode}`,
  ];
  return {
    path: newPath ?? oldPath,
    oldPath: newPath && oldPath !== newPath ? oldPath : undefined,
    notes: notes.filter((note) => typeof note === 'string'),
  };
}

/** The files of a unified diff. Throws, with the reason, if it is not one. */
export function readPatch(patch: string): FileChange[] {
  if (patch.trim() === '') return [];
  const text = normalize(patch);
  if (/^@@@+ /m.test(text)) throw new Error('It is the combined diff of a merge');
  const headers = text.match(/^@@\s.*/gm)?.values();
  const files: FileChange[] = loadDiff()
    .parsePatch(text)
    .filter((file) => file.isGit || file.hunks.length > 0)
    .map((file) => ({
      ...describeFile(file),
      hunks: file.hunks.map((hunk) => readHunk(hunk, headers?.next().value)),
    }));
  const notes = [
    ...text.matchAll(GIT_NOTES),
    ...(/^diff --git /m.test(text) ? [] : text.matchAll(DIFF_NOTES)),
  ];
  for (const [note] of notes) files.push({ notes: [note], hunks: [] });
  if (files.length === 0) throw new Error('It has no hunk that starts with @@');
  return files;
}
