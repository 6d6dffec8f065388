import { FeaturePacker } from '../../shared/land/map/pack-features';
import { rectangle } from './problems';

/** What a project with `"maps": ["map.osm.pbf"]` would read, had its file these features. */
export function surroundingsOf(features, grids = []) {
  const packer = new FeaturePacker({ x: 0, y: 0 });
  features.forEach((feature, index) => packer.add({ key: `w${index}`, name: '', detail: '', ...feature }));
  return { features: packer.finish(), grids };
}

export const house = (x, y, half = 5) => ({
  class: 'building',
  parts: [rectangle(x - half, y - half, x + half, y + half)],
});

export const way = (kind, ...points) => ({ class: kind, parts: [points.map(([x, y]) => ({ x, y }))] });

export function gridOf(frame, valueAt) {
  const { west, south, cellSize, columns, rows } = frame;
  const values = Float32Array.from({ length: columns * rows }, (_, cell) =>
    valueAt(west + (cell % columns) * cellSize, south + Math.floor(cell / columns) * cellSize),
  );
  return { frame, values };
}
