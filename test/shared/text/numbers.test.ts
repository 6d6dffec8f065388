import { expect, test } from 'vitest';
import { chainageText, formatNumber, parseNumber } from '../../../shared/text/numbers';

test.each([
  ['12,5', 12.5],
  [' 12.5 ', 12.5],
  ['−0,125', -0.125],
  ['5\u202f505\u00a0453,25', 5_505_453.25],
  ['1,234,567.5', 1_234_567.5],
  ['1.234.567,5', 1_234_567.5],
  ["2'683'000", 2_683_000],
  ['1e3', 1000],
  ['', NaN],
  ['12 m', NaN],
  ['1,2,3', NaN],
  ['0x10', NaN],
  ['1e999', NaN],
])('%j is read as %d in either language', (text, value) => {
  expect([parseNumber(text, 'en'), parseNumber(text, 'ru')]).toEqual([value, value]);
});

test('20,000 is twenty in Russian, and too doubtful to accept in English', () => {
  expect([parseNumber('20,000', 'ru'), parseNumber('20,000', 'en')]).toEqual([20, NaN]);
});

test.each([
  [1234, 'kilometres', 0, '1+234'],
  [1234, 'pickets', 0, 'ПК 12+34'],
  [1299.996, 'pickets', 2, 'ПК 13+00.00'],
  [5.5, 'pickets', 1, 'ПК 0+05.5'],
  [1609.344, 'feet', 0, '52+80'],
])('%d m in %s with %d decimals is %s', (chainage, style, decimals, text) => {
  expect(chainageText(chainage, style, decimals)).toBe(text);
});

test.each([
  [5_505_453.256, 'ru', 2, '5\u202f505\u202f453,26'],
  [-1234.5, 'en', 1, '−1234.5'],
  [-0.04, 'en', 1, '0.0'],
])('%d is shown in %s with %d decimals as %s, and reads back', (value, language, decimals, text) => {
  expect(formatNumber(value, language, decimals)).toBe(text);
  expect(parseNumber(text, language)).toBeCloseTo(value, decimals);
});
