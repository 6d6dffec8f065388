import fc from 'fast-check';
import { expect, test } from 'vitest';
import { TextBuffer } from '../../../shared/exchange/dxf/text-buffer';

test('writes the digits of toFixed, ties and carries too, and any text, over many chunks', () => {
  const number = fc.oneof(
    fc.double({ noNaN: true, min: -1e12, max: 1e12 }),
    fc.integer({ min: -1e10, max: 1e10 }).map((count) => count / 2000),
    fc.integer({ min: -100, max: 100 }).map((whole) => whole - 1e-7),
  );
  const line = fc.oneof(
    fc.tuple(number, fc.integer({ min: 0, max: 14 })),
    fc.string(),
    fc.string({ unit: 'grapheme' }),
  );
  const lines = [...fc.sample(line, { seed: 1, numRuns: 10_000 }), 'long '.repeat(5000)];
  const buffer = new TextBuffer();
  for (const each of lines) {
    if (Array.isArray(each)) buffer.addNumber(...each);
    else buffer.addText(each);
  }
  const expected = lines.map((each) => (Array.isArray(each) ? each[0].toFixed(each[1]) : each));
  expect(buffer.toString().split('\r\n')).toEqual([...expected, '']);
});
