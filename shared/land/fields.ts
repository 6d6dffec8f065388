// What depends on place. The evaluator reads a field along a line, and the search lays the same field on its raster.
import { lengthOf, overlapOf } from '../alignment/chainage';
import type { SampledLine } from '../alignment/sampled-line';
import type { RasterFrame } from '../terrain/ground';
import { cellsInside } from './cells-of';
import { geologyAlong } from './geology-along';
import type { Land, Zone } from './land';
import { riversAlong, type RiversAlong } from './rivers/rivers-along';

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

const FIELDS = {
  /** Extra for a metre of line, at any level. */
  linePrice: ({ pricedZones }: Land) => zoneField(pricedZones, ({ price }) => price),
  /** Extra for a square metre of land taken. */
  landPrice: ({ pricedZones }: Land) => zoneField(pricedZones, ({ landPrice }) => landPrice),
  /** Over 0 where there is water to bridge. */
  water: ({ waters }: Land) => zoneField(waters, () => 1),
};

export type FieldName = keyof typeof FIELDS;

export function fieldOf(land: Land, name: FieldName): Field {
  return FIELDS[name](land);
}

/** Every field at each sample of a line; and the rivers and the geology's column, if there are any. */
export type LandAlong = Record<FieldName, Float64Array> & { rivers?: RiversAlong; columns?: Uint16Array };

export function landAlong(line: SampledLine, land: Land): LandAlong {
  const entries = Object.entries(FIELDS).map(([name, field]) => [name, field(land).along(line)]);
  const along = Object.fromEntries(entries) as LandAlong;
  if (land.geology) along.columns = geologyAlong(line, land.geology);
  if (!land.rivers) return along;
  const rivers = riversAlong(line, land.rivers);
  return { ...along, water: along.water.map((water, index) => water + rivers.channel[index]!), rivers };
}
