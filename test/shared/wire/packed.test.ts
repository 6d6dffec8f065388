import { expect, test } from 'vitest';
import { pack, unpack } from '../../../shared/wire/packed';

test.each(['', 'a', 'Лес\n«Дальний»', '🚆\u2028'])(
  'arrays of any length and kind follow the name %j whole',
  (name) => {
    const message = {
      odd: Uint8Array.of(10, 0, 255),
      exact: Float64Array.of(0.1, -Infinity, 1e300),
      none: new Float32Array(0),
      part: Float32Array.of(1, NaN, 3, 4).subarray(1),
      last: Float64Array.of(Math.PI),
      evaluation: { name, radius: Infinity, stalls: null, list: [1, 2] },
    };
    expect(unpack(pack(message).$packed.buffer)).toEqual(message);
  },
);
