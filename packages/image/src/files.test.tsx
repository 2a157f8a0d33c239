import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import fc from 'fast-check';
import { mount } from 'inkpaw/testing';
import { afterAll, expect, test, vi } from 'vitest';
import { Image } from './index.ts';
import { openPicture } from './picture.ts';
import { halfBlocks, sample } from './pictures.fixture.ts';

const folder = mkdtempSync(join(tmpdir(), 'inkpaw-image-'));
afterAll(() => rmSync(folder, { recursive: true }));

const bytesOf = (name) => readFileSync(sample(name));
const quarters = (source) => <Image source={source} width={2} height={1} fit="fill" />;
const shown = async (source) => halfBlocks(await mount(quarters(source)), 2, 1).join(' ');

/** A copy of a sample with some bytes overwritten. */
function patched(name, offset, bytes) {
  const copy = bytesOf(name);
  copy.set(bytes, offset);
  return copy;
}

test.each([
  ['rgb.png', 'rg bw'],
  ['palette.png', 'rg bw'],
  ['palette-2-bit-interlaced.png', 'rg bw'],
  ['interlaced.png', 'rg bw'],
  ['16-bit.png', 'rg bw'],
  ['grey-1-bit.png', 'kw kw'],
  ['grey-16-bit.png', 'kw kw'],
  ['transparent.png', 'r. bw'],
  ['transparent-palette.png', 'r. bw'],
  ['baseline.jpg', 'rg bw'],
  ['progressive.jpg', 'rg bw'],
  ['subsampled.jpg', 'rg bw'],
  ['cmyk.jpg', 'rg bw'],
  ['grey.jpg', 'kw kw'],
])('%s', async (name, expected) => {
  expect(await shown(sample(name))).toBe(expected);
});

test('a source may be a file URL or bytes, and bytes after the end are ignored', async () => {
  const url = pathToFileURL(sample('rgb.png'));
  const padded = (name) => Buffer.concat([bytesOf(name), Buffer.from('a video')]);
  const sources = [
    url,
    url.href,
    new Uint8Array(bytesOf('rgb.png')).buffer,
    padded('rgb.png'),
    padded('baseline.jpg'),
  ];
  for (const source of sources) expect(await shown(source)).toBe('rg bw');
});

test('a file that has changed is read again by the next Image', async () => {
  const path = join(folder, 'changing');
  copyFileSync(sample('rgb.png'), path);
  expect(await shown(path)).toBe('rg bw');
  copyFileSync(sample('grey.jpg'), path);
  expect(await shown(path)).toBe('kw kw');
});

test.each([
  [1, 'rg bw'],
  [2, 'gr wb'],
  [3, 'wb gr'],
  [4, 'bw rg'],
  [5, 'rb gw'],
  [6, 'br wg'],
  [7, 'wg br'],
  [8, 'gw rb'],
  [9, 'rg bw'],
])('EXIF orientation %i, in both byte orders', async (orientation, expected) => {
  const jpeg = bytesOf('baseline.jpg');
  for (const tiff of [
    `4d4d002a 00000008 0001 0112 0003 00000001 000${orientation}0000 00000000`,
    `49492a00 08000000 0100 1201 0300 01000000 0${orientation}000000 00000000`,
  ]) {
    const start = Buffer.from(`ffd8 ffe10022 457869660000 ${tiff}`.replaceAll(' ', ''), 'hex');
    const source = Buffer.concat([start, jpeg.subarray(2)]);
    expect(await shown(source)).toBe(expected);
    expect(openPicture(source).size.width).toBe(orientation >= 5 && orientation <= 8 ? 16 : 32);
  }
});

const frame = bytesOf('baseline.jpg').indexOf(Buffer.of(0xff, 0xc0));

test("padding between a JPEG's segments is skipped", async () => {
  const jpeg = bytesOf('baseline.jpg');
  expect(await shown(Buffer.concat([jpeg.subarray(0, frame), Buffer.alloc(3), jpeg.subarray(frame)]))).toBe(
    'rg bw',
  );
});

test.each([
  ['nowhere.png', 'There is no such file: nowhere.png'],
  ['/', 'It is a folder: /'],
  [import.meta.filename, 'It is not a PNG or JPEG.'],
  [
    'https://example.invalid/cat.png',
    'Pictures are never fetched: pass the bytes, not a URL that starts with https:',
  ],
  [new Uint8Array(), 'It is empty.'],
  [bytesOf('rgb.png').subarray(0, 60), 'The PNG is damaged: it is cut short.'],
  [bytesOf('baseline.jpg').subarray(0, -9), 'The JPEG is damaged: it is cut short.'],
  [patched('rgb.png', 50, [1, 2, 3]), 'The PNG is damaged: its pixels cannot be read.'],
  [
    patched('rgb.png', 16, [0, 1, 0, 0, 0, 1, 0, 0]),
    'It is too large: 65536 × 65536 is over 50 million pixels.',
  ],
  [
    patched('baseline.jpg', frame + 5, [64, 0, 64, 0]),
    'It is too large: 16384 × 16384 is over 50 million pixels.',
  ],
  [
    patched('baseline.jpg', frame + 1, [0xc9]),
    'Lossless, arithmetic-coded and 12-bit JPEGs cannot be shown.',
  ],
  [{ width: 2, height: 2, data: new Uint8Array(12) }, '2 × 2 RGBA pixels are 16 bytes, not 12.'],
  [{ width: Number.NaN, height: 2, data: new Uint8Array() }, 'A picture cannot be NaN × 2 pixels.'],
  [undefined, 'The source must be a path, a file URL, bytes, or { width, height, data }.'],
])('bad source %#: the alt text and the reason', async (source, reason) => {
  const onError = vi.fn();
  const app = await mount(<Image source={source} width={4} alt="A cat" onError={onError} />);
  expect(app.text()).toBe(`A cat\n${reason}`);
  expect(onError.mock.calls).toEqual([[expect.objectContaining({ message: reason })]]);
  await app.rerender(<Image source={sample('rgb.png')} width={4} />);
  expect(halfBlocks(app, 4, 1)).toEqual(['rrgg', 'bbww']);
});

test.skipIf(process.platform === 'win32')('a named pipe is not opened', async () => {
  const path = join(folder, 'pipe.png');
  execFileSync('mkfifo', [path]);
  expect((await mount(<Image source={path} />)).text()).toContain('It is not a regular file');
});

test('any damage gives pixels or a reason of our own', () => {
  const names = fc.constantFrom('interlaced.png', 'palette.png', 'baseline.jpg', 'progressive.jpg');
  const property = fc.property(names, fc.nat(), fc.nat(255), (name, offset, byte) => {
    const picture = openPicture(patched(name, offset % bytesOf(name).length, [byte]));
    const result = picture instanceof Error ? picture : picture.read(false);
    if (result instanceof Error) expect(result.message).toMatch(/^(The (PNG|JPEG)|It is|A picture|Lossless)/);
    else if (result) expect(result.data).toHaveLength(picture.size.width * picture.size.height * 4);
  });
  fc.assert(property, { seed: 1, numRuns: 400 });
});
