import { rmSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { folderWith } from '../../../../../tests/support/folder.ts';
import { openFile } from '../preview/use-file-content.ts';
import type { NamedEncoding } from './encoding.ts';
import { BLOCK_BYTES, type TextFile } from './text-file.ts';

const save = (bytes: string | Buffer): Buffer => Buffer.from(join(folderWith({ file: bytes }), 'file'));

function index(path: Buffer, encoding?: NamedEncoding): TextFile {
  const content = openFile(path, encoding);
  if (content.kind !== 'text') throw new Error(`The file was taken for ${content.kind}.`);
  while (!content.file.isComplete) content.file.indexMore();
  return content.file;
}

const LINES = ['Café “Zoë” costs 5 €', '', 'naïve\tend'];

test.each([
  ['utf-8', false],
  ['utf-8', true],
  ['utf-16le', true],
  ['utf-16be', true],
  ['utf-16le', false],
  ['utf-16be', false],
  ['utf-32le', true],
  ['windows-1252', false],
])('text in %s (BOM: %s) reads the same with any line ending', (encoding, addBOM) => {
  for (const [name, ending] of Object.entries({ LF: '\n', CRLF: '\r\n', CR: '\r' })) {
    const file = index(save(iconv.encode(LINES.join(ending) + ending, encoding, { addBOM })));
    expect(file.readLines()).toEqual(LINES);
    expect(file).toMatchObject({ lineEnding: name, lineCount: 3, isGuess: encoding === 'windows-1252' });
  }
});

test('wherever a block ends, no character, line break or line number is lost', () => {
  const piece = fc.constantFrom('a', 'é', '日', '🐾', '\u0a00\u0d0a', '\n', '\r\n');
  const property = fc.property(
    fc.constantFrom('utf-8', 'utf-16le', 'utf-16be'),
    fc.constantFrom('', 'first\n'),
    fc.integer({ min: 0, max: 24 }),
    fc.array(piece, { minLength: 12, maxLength: 24 }),
    (encoding, start, shortfall, pieces) => {
      const filler = 'x'.repeat(BLOCK_BYTES / (encoding === 'utf-8' ? 1 : 2) - shortfall);
      const text = `${start}${filler}${pieces.join('')}end`;
      const file = index(save(iconv.encode(text, encoding, { addBOM: true })));
      expect(file.readLines().map((line) => line.replace(filler, '…'))).toEqual(
        text.replace(filler, '…').split(/\r?\n/),
      );
      expect(file.rowAt(file.rowCount - 1).lineNumber ?? file.lineCount).toBe(text.split('\n').length);
    },
  );
  fc.assert(property, { seed: 6, numRuns: 200 });
});

test('Latin-1 is noticed far into a log, beside lines of UTF-8 and damaged UTF-8', () => {
  const ascii = Buffer.from('plain\n'.repeat(BLOCK_BYTES));
  const damaged = Buffer.concat([Buffer.from('日本語'), Buffer.from([0xff])]);
  const file = index(
    save(Buffer.concat([ascii, Buffer.from('olé\n', 'latin1'), Buffer.from('olé\n'), damaged])),
  );
  expect(file.readLines().slice(-3)).toEqual(['olé', 'olé', '日本語�']);
  expect(file).toMatchObject({ isGuess: true, isDamaged: true });
});

test('a chosen encoding overrules the guess', () => {
  expect(index(save(iconv.encode('Привет', 'windows-1251')), 'windows-1251').readLines()).toEqual(['Привет']);
});

test.each([
  ['a PNG', Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex')],
  ['zeros', Buffer.alloc(100)],
  ['every byte', Buffer.from(Array.from({ length: 4096 }, (_, at) => (at * 7) % 256))],
])('%s is binary', (_, bytes) => {
  expect(openFile(save(bytes)).kind).toBe('binary');
});

test('a file that goes away says so in place of its lines', () => {
  const path = save('gone');
  const file = index(path);
  rmSync(path);
  expect(file.rowAt(0).text).toBe('(It does not exist.)');
});
