import { expect, test } from 'vitest';
import { fromWire, toWire } from '../../../shared/wire/wire';

test('voids and infinite radii cross the wire', () => {
  const message = { ground: [1.5, NaN], radius: Infinity, limit: -Infinity, name: '"$number"', none: null };
  expect(fromWire(toWire(message))).toEqual(message);
});
