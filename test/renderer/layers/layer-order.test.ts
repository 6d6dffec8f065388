import { expect, test } from 'vitest';
import { inOrder } from '../../../renderer/layers/layer-order';

test('a new layer takes its usual place among those that the user has ordered', () => {
  const keys = ['line', 'zones', 'contours', 'slope', 'heights'];
  expect(inOrder(keys)).toEqual(keys);
  expect(inOrder(keys, ['line', 'removed', 'slope', 'contours', 'slope'])).toEqual([
    'line',
    'zones',
    'slope',
    'contours',
    'heights',
  ]);
});
