import { useEffect, useMemo, useReducer, useState } from 'react';
import { explain } from '../disk/explain.ts';
import { Pace } from '../disk/pace.ts';
import { readBytes } from '../disk/read-bytes.ts';
import { detectEncoding, type NamedEncoding } from '../text/encoding.ts';
import { BLOCK_BYTES, TextFile } from '../text/text-file.ts';
import { pictureFormat } from './picture-view.tsx';

export type FileContent =
  | { readonly kind: 'text'; readonly file: TextFile; readonly hasBom: boolean }
  | { readonly kind: 'binary'; readonly pictureFormat: string | undefined }
  | { readonly kind: 'unreadable'; readonly reason: string };

const PROGRESS_MS = 100;

/** What is indexed before the first frame: all of most files, and little enough that any shows at once. */
const FIRST_BYTES = 512 * 1024;

export function openFile(path: Buffer, chosen?: NamedEncoding): FileContent {
  try {
    const start = readBytes(path, 0, BLOCK_BYTES);
    const detected = detectEncoding(start);
    const encoding = chosen ?? detected.encoding;
    if (!encoding) return { kind: 'binary', pictureFormat: pictureFormat(start) };
    const bomLength = encoding === detected.encoding ? detected.bomLength : 0;
    const file = new TextFile(path, encoding, bomLength);
    while (!file.isComplete && file.position < FIRST_BYTES) file.indexMore();
    return { kind: 'text', file, hasBom: bomLength > 0 };
  } catch (error) {
    return { kind: 'unreadable', reason: explain(error) };
  }
}

/** A file's content. The rest of a long text is indexed in the background for as long as it is shown. */
export function useFileContent(path: Buffer, chosen: NamedEncoding | undefined): FileContent {
  const content = useMemo(() => openFile(path, chosen), [path, chosen]);
  const [failure, setFailure] = useState<{ of: FileContent; reason: string }>();
  const [, showProgress] = useReducer((renders: number) => renders + 1, 0);

  useEffect(() => {
    if (content.kind !== 'text' || content.file.isComplete) return;
    let isShown = true;
    const index = async (file: TextFile): Promise<void> => {
      const pace = new Pace();
      let shownAt = performance.now();
      while (isShown && !file.isComplete) {
        file.indexMore();
        if (file.isComplete || performance.now() - shownAt > PROGRESS_MS) {
          showProgress();
          shownAt = performance.now();
        }
        if (pace.isDue) await pace.rest();
      }
    };
    index(content.file).catch((error) => setFailure({ of: content, reason: explain(error) }));
    return () => {
      isShown = false;
    };
  }, [content]);

  return failure?.of === content ? { kind: 'unreadable', reason: failure.reason } : content;
}
