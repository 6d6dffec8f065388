import type { Handlers } from '../../../shared/api';
import { grown } from '../../../shared/base/bounds';
import { frameBounds } from '../../../shared/terrain/ground';
import type { Services } from './services';

export function mapCalls({ maps }: Services) {
  return {
    async readMap({ site, file, again }) {
      const { features, notes, isUnplaced } = await maps.readMap(site, file, again);
      return { count: features.count, notes, hasSystem: !isUnplaced };
    },

    async holdMaps({ site, maps: files }) {
      const { serial, result } = await maps.merge(site, files);
      const { features, counts, bounds } = await result;
      return { tiles: `tiles/${site}/map-${serial}`, counts, bounds, credits: features.credits };
    },

    async readCostRaster({ site, again, ...file }) {
      const { serial, result } = maps.readRaster(site, file, again);
      const { grid, notes, isUnplaced, range, classes } = await result;
      const { cellSize } = grid.frame;
      const total = classes?.reduce((sum, [, cells]) => sum + cells, 0) ?? 0;
      return {
        valueTiles: `tiles/${site}/values-${serial}`,
        classTiles: `tiles/${site}/classes-${serial}`,
        bounds: grown(frameBounds(grid.frame), cellSize / 2),
        classes: classes?.map(([value, cells]) => ({ value, share: cells / total })),
        ...{ cellSize, range, notes, hasSystem: !isUnplaced },
      };
    },

    cancelMaps: () => maps.cancel(),
  } satisfies Partial<Handlers>;
}
