import { describe, expect, test } from 'vitest';
import { DecoderRig, send } from '../../../tests/support/decoder-rig.ts';
import { ESCAPE_TIMEOUT_MS, REPORT_START_TIMEOUT_MS, UNFINISHED_TIMEOUT_MS } from './index.ts';

describe('text', () => {
  test('plain text in one read is one run, controls included', () => {
    expect(send('hello\r\t\n\x01').seen).toEqual(['text hello\r\t\n\x01']);
  });

  test('Backspace and Ctrl+C stand out of a run', () => {
    expect(send('ab\x7fcd\be\x03').seen).toEqual([
      'text ab',
      'backspace',
      'text cd',
      'backspace',
      'e',
      'ctrl+c',
    ]);
  });

  test('a key, a move and a key in one read come in order, in one batch', () => {
    const rig = send('a\x1b[<35;4;2Mb');
    expect(rig.seen).toEqual(['a', 'move none 3,1', 'b']);
    expect(rig.batches).toHaveLength(1);
  });

  test('a character that arrives byte by byte is one key', () => {
    const rig = new DecoderRig();
    for (const byte of Buffer.from('😀')) rig.send(Uint8Array.of(byte)).wait(100);
    expect(rig.seen).toEqual(['😀']);
  });

  test('a surrogate pair cut between strings is one key', () => {
    expect(send('\ud83d').wait(100).send('\ude00').seen).toEqual(['😀']);
  });

  test('invalid UTF-8, a character that never ends and a lone surrogate are U+FFFD', () => {
    expect(send(Uint8Array.of(0x61, 0xff, 0xc3, 0x62)).seen).toEqual(['text a\ufffd\ufffdb']);
    expect(send(Uint8Array.of(0xe2, 0x82)).wait().seen).toEqual(['\ufffd']);
    expect(send('\ud83d').wait().seen).toEqual(['\ufffd']);
  });

  test('the caller may reuse its buffer', () => {
    const buffer = Buffer.of(0xc3);
    expect(send(buffer).send(buffer.fill(0xa9)).seen).toEqual(['é']);
  });
});

describe('silence', () => {
  test('the Escape timer never splits a report that has begun', () => {
    expect(send('\x1b[<6').wait(100).send('5;10;5M').seen).toEqual(['wheel 0,1 at 9,4']);
  });

  test.each([
    ['\x1b', 'escape'],
    ['\x1b\x1b', 'alt+escape'],
    ['\x1b[', 'alt+['],
    ['\x1bO', 'alt+shift+o'],
    ['\x1b]', 'alt+]'],
    ['\x1bP', 'alt+shift+p'],
    ['\x1b_', 'alt+_'],
  ])('%j and silence is %s', (bytes, key) => {
    const rig = send(bytes).wait(ESCAPE_TIMEOUT_MS - 1);
    expect(rig.seen).toEqual([]);
    expect(rig.wait(1).seen).toEqual([key]);
  });

  test.each(['\x1b[1;', '\x1b[<0;1', '\x1b[M ', '\x1bO5', '\x1b]11;rgb:', '\x1bP>|xterm\x1b', '\x1b_Gi=1'])(
    'an unfinished %j is dropped, and the keyboard works again',
    (bytes) => {
      const rig = send(bytes).wait(UNFINISHED_TIMEOUT_MS - 1);
      expect(rig.hasTimer).toBe(true);
      expect(rig.wait(1).send('q').seen).toEqual(['q']);
    },
  );

  test.each(['\x1b[1;', '\x1b[<0;1', '\x1b[M ', '\x1b]11;rgb:'])(
    'an unfinished %j gives way to a key',
    (bytes) => {
      expect(send(bytes, '\x03').seen).toEqual(['ctrl+c']);
      expect(send(bytes, '\x1b[A').seen).toEqual(['up']);
    },
  );

  test('a timer that runs late first lets the waiting input be read', () => {
    expect(send('\x1b').runTimerAt(300).send('[A').seen).toEqual(['up']);
    expect(send('\x1b').runTimerAt(300).wait(0).seen).toEqual(['escape']);
  });

  test('an idle decoder holds no timer', () => {
    expect(send('a', '\x1b[', 'A').hasTimer).toBe(false);
    expect(send('\x1b').wait(ESCAPE_TIMEOUT_MS).hasTimer).toBe(false);
  });

  test.each(['\x1b', '\x1b[<0', '\x1b[200~abc', '\ud83d'])('reset drops %j and its timer', (bytes) => {
    const rig = send(bytes);
    rig.decoder.reset();
    expect(rig.hasTimer).toBe(false);
    expect(rig.send('q').seen).toEqual(['q']);
  });
});

describe('a report that comes apart at its start', () => {
  const afterEscape = (): DecoderRig => send('\x1b').track().wait(100);

  test('types no text after its ESC was taken for Escape', () => {
    expect(afterEscape().send('[<35;8;3M').seen).toEqual(['escape', 'move none 7,2']);
    expect(afterEscape().send('[', '<35;8', ';3M').seen).toEqual(['escape', 'move none 7,2']);
    expect(afterEscape().send('[M !!').seen).toEqual(['escape', 'press left 0,0']);
  });

  test('is whole when the gap follows the bracket', () => {
    const rig = new DecoderRig().track().send('\x1b[');
    expect(rig.wait(REPORT_START_TIMEOUT_MS - 1).send('<35;8;3M').seen).toEqual(['move none 7,2']);
  });

  test('does not swallow a bracket that is typed after Escape', () => {
    expect(afterEscape().send('[').wait(ESCAPE_TIMEOUT_MS).seen).toEqual(['escape', '[']);
    expect(afterEscape().send('[x').seen).toEqual(['escape', '[', 'x']);
  });

  test('is text with tracking off, or long after', () => {
    expect(send('\x1b').wait(100).send('[<3').seen).toEqual(['escape', 'text [<3']);
    expect(afterEscape().wait().send('[<3').seen).toEqual(['escape', 'text [<3']);
  });

  test('Escape just before a report stays Escape', () => {
    expect(send('\x1b\x1b[<0;1;1M').seen).toEqual(['escape', 'press left 0,0']);
  });
});

describe('replies', () => {
  test.each([
    '\x1b[?2026;2$y',
    '\x1b[4;2$y',
    '\x1b[>0;276;0c',
    '\x1b[8;24;80t',
    '\x1b[12;40R',
    '\x1b[1;1R',
    '\x1b]11;rgb:0000/0000/0000\x07',
    '\x1b]lTítle\x1b\\',
    '\x1bP>|XTerm(379)\x1b\\',
    '\x1bP1$r0m\x1b\\',
    '\x1b_Gi=1;OK\x1b\\',
  ])('%j is consumed, never typed', (sequence) => {
    expect(send(sequence).events).toEqual([{ kind: 'reply', to: 'other', sequence }]);
  });

  test('attributes and keyboard flags are told apart', () => {
    expect(send('\x1b[?62;22c\x1b[?5u').events).toEqual([
      { kind: 'reply', to: 'attributes', sequence: '\x1b[?62;22c' },
      { kind: 'reply', to: 'keyboard', flags: 5 },
    ]);
  });

  test('ESC [ 1 ; 2 R is a cursor report while one is awaited, then Shift+F3', () => {
    const rig = new DecoderRig();
    rig.decoder.awaitedCursorReports = 1;
    expect(rig.send('\x1b[1;2R\x1b[1;2R').seen).toEqual(['reply cursor', 'shift+f3']);
    expect(rig.events[0]).toMatchObject({ x: 1, y: 0 });
    expect(rig.decoder.awaitedCursorReports).toBe(0);
  });

  test('the window gains and loses focus', () => {
    expect(send('\x1b[I\x1b[O').seen).toEqual(['focus', 'blur']);
  });
});

describe('a paste', () => {
  test('is one event when its end marker is cut', () => {
    expect(send('\x1b[200~a\rb\x1b[20').wait(100).send('1~').seen).toEqual(['paste a\rb']);
  });

  test('is never read as keys or mouse', () => {
    const text = '\x03\x1b[A\x1b[<0;1;1M\x1b[200~\x1b[201\x1b';
    expect(send(`\x1b[200~${text}\x1b[201~q`).seen).toEqual([`paste ${text}`, 'q']);
  });

  test('that never ends is delivered after the silence', () => {
    expect(send('\x1b[200~abc').wait().send('q').seen).toEqual(['paste abc', 'q']);
  });

  test('may take longer than the silence, if it keeps coming', () => {
    const rig = send('\x1b[200~');
    for (const piece of ['a', 'b', '\x1b[201~']) rig.wait(UNFINISHED_TIMEOUT_MS - 1).send(piece);
    expect(rig.seen).toEqual(['paste ab']);
  });
});
