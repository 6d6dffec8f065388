// What depends on place. The evaluator reads a field along a line, and the search lays the same field on its raster.
import { lengthOf, overlapOf } from '../alignment/chainage';
import type { SampledLine } from '../alignment/sampled-line';
import type { RasterFrame } from '../terrain/ground';
import { cellsInside } from './cells-of';
import { rasterPriceAt, type CellPrices, type CostRaster } from './cost-raster';
import type { Land, Zone } from './land';
import { isBeyondMap } from './map/coverage';

/** A number for every place: 0 where it has no other. */
export interface Field {
  /** The mean over the piece of line that each sample stands for. */
  along(line: SampledLine): Float64Array;
  /** Gives the value at the centre of each cell that has one. A cell's value is the sum of all that it is given. */
  lay(frame: RasterFrame, add: (cell: number, value: number) => void): void;
}

/** Where zones overlap, their values add up. */
function zoneField<Kind extends Zone>(zones: readonly Kind[], valueOf: (zone: Kind) => number): Field {
  const valued = zones.filter((zone) => valueOf(zone) !== 0);
  return {
    along(line) {
      const values = new Float64Array(line.count);
      for (const zone of valued) {
        for (const stretch of line.trace.stretchesInside(zone.rings)) {
          const { first, end } = line.runOver(stretch);
          for (let index = first; index < end; index++) {
            const share = lengthOf(overlapOf(stretch, line.run(index, index + 1))) / line.spacing;
            values[index]! += share * valueOf(zone);
          }
        }
      }
      return values;
    },
    lay(frame, add) {
      for (const zone of valued) cellsInside(frame, zone.rings, (cell) => add(cell, valueOf(zone)));
    },
  };
}

/** Without `valueAt`, it is 0 everywhere. */
function pointField(valueAt?: (x: number, y: number) => number): Field {
  return {
    along: ({ x, y, count }) =>
      valueAt ? x.map((east, index) => valueAt(east, y[index]!)) : new Float64Array(count),
    lay({ west, south, cellSize, columns, rows }, add) {
      for (let cell = 0; valueAt && cell < columns * rows; cell++) {
        const value = valueAt(
          west + (cell % columns) * cellSize,
          south + Math.floor(cell / columns) * cellSize,
        );
        if (value > 0) add(cell, value);
      }
    },
  };
}

function rasterField(rasters: readonly CostRaster[] = [], kind: keyof CellPrices): Field {
  const valued = rasters.filter(({ classes, perUnit }) => classes ?? perUnit?.[kind]);
  if (valued.length === 0) return pointField();
  return pointField((x, y) => valued.reduce((sum, raster) => sum + rasterPriceAt(raster, kind, x, y), 0));
}

type FieldSources = Pick<Land, 'pricedZones' | 'waters' | 'costRasters' | 'map'>;

const FIELDS = {
  /** Extra for a metre of line, at any level. */
  linePrice: ({ pricedZones }: FieldSources) => zoneField(pricedZones, ({ price }) => price),
  /** Extra for a metre of line that is not in tunnel. */
  openPrice: ({ costRasters }: FieldSources) => rasterField(costRasters, 'price'),
  /** Extra for a square metre of land taken. Along a line it leaves out the zones that are measured across the works. */
  landPrice({ pricedZones, costRasters }: FieldSources): Field {
    const mapped = rasterField(costRasters, 'landPrice');
    return {
      along(line) {
        const zoned = zoneField(pricedZones, ({ landPrice, footprint }) => (footprint ? 0 : landPrice)).along(
          line,
        );
        if (costRasters) mapped.along(line).forEach((price, index) => (zoned[index]! += price));
        return zoned;
      },
      lay(frame, add) {
        zoneField(pricedZones, ({ landPrice }) => landPrice).lay(frame, add);
        mapped.lay(frame, add);
      },
    };
  },
  /** The same as `openPrice`, for all that a map would show if it went so far. */
  beyondMap({ map }: FieldSources): Field {
    const { coverage, price = 0 } = map?.beyond ?? {};
    return pointField(coverage && ((x, y) => (isBeyondMap(coverage, { x, y }) ? price : 0)));
  },
  /** Over 0 where there is water to bridge. */
  water: ({ waters }: FieldSources) => zoneField(waters, () => 1),
};

export type FieldName = keyof typeof FIELDS;

export function fieldOf(land: FieldSources, name: FieldName): Field {
  return FIELDS[name](land);
}

export function fieldsAlong(line: SampledLine, land: FieldSources): Record<FieldName, Float64Array> {
  const entries = Object.entries(FIELDS).map(([name, field]) => [name, field(land).along(line)]);
  return Object.fromEntries(entries) as Record<FieldName, Float64Array>;
}
