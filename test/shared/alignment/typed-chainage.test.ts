import { expect, test } from 'vitest';
import { chainagesLabelled } from '../../../shared/alignment/alignment';
import { CHAINAGE_STYLES, chainageText, parseChainage } from '../../../shared/text/numbers';

test.each(CHAINAGE_STYLES)('chainage in %s is read as it is written', (style) => {
  for (const metres of [0, 7.25, 3800, -50.5, 123_456.78])
    expect(parseChainage(chainageText(metres, style, 3), style, 'en')).toBeCloseTo(metres, 2);
});

test.each([
  ['3+800', 'kilometres', 3800],
  ['3 + 800,5', 'kilometres', 3800.5],
  ['3800', 'kilometres', 3800],
  ['пк38+05', 'kilometres', 3805],
  ['38+05', 'pickets', 3805],
  ['км 3+800', 'pickets', 3800],
  ['1000', 'feet', 304.8],
  ['3+800', 'pickets', NaN],
  ['3+1800', 'kilometres', NaN],
  ['3+', 'kilometres', NaN],
])('%s in %s is %d m', (text, style, metres) => {
  expect(parseChainage(text, style, 'ru')).toBe(metres);
});

test('a label is found past equations, twice where they step back, and not where they skip it', () => {
  const equations = [
    { chainage: 1000, ahead: 5900 },
    { chainage: 2000, ahead: 9000 },
  ];
  const find = (station) => chainagesLabelled({ stationing: { start: 5000, equations } }, station);
  expect([5500, 5950, 6500, 8000, 9100].map(find)).toEqual([[500], [950, 1050], [1600], [], [2100]]);
});
