import { cross, max, range } from 'd3-array';
import proj4 from 'proj4';
import { expect, test } from 'vitest';
import { patchedPlacing } from '../../../renderer/edit/patched-placing';
import { distance } from '../../../shared/base/geometry';

const MAP_PIXELS = 2000;
const toMercator = proj4('EPSG:32632', 'EPSG:3857');

test.each(cross([0, 5_500_000, 8_800_000], [20, 3000, 25_000, 50_000]))(
  'at northing %i and within %i m, points fall to a tenth of a pixel, in reach or beyond it',
  (northing, reach) => {
    const middle = { x: 560_000, y: northing };
    const projected = ({ x, y }) => toMercator.forward({ x, y });
    const scale =
      MAP_PIXELS / 2 / reach / distance(projected(middle), projected({ ...middle, x: middle.x + 1 }));
    const exactly = (point) => ({ x: scale * projected(point).x, y: -scale * projected(point).y });
    const placing = patchedPlacing(exactly, middle, reach);
    const offsets = range(-1.2, 1.2, 0.11).map((share) => share * reach);
    const misses = cross(offsets, offsets, (east, north) => {
      const point = { x: middle.x + east, y: middle.y + north };
      return distance(placing(point), exactly(point));
    });
    expect(max(misses)).toBeLessThan(0.1);
  },
);
