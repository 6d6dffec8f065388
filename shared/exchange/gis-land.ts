import type { Point } from '../base/geometry';
import { signedArea } from '../gis/clip';
import type { Setting } from './deliverable';
import { fixed, type Feature, type Position } from './gis-feature';
import { outlineOf } from './map-near';
import { columnText, hasClearance, namedBuildings, namedCrossings, usedSites } from './named-land';

/** Closed, with the outline anticlockwise and the holes clockwise, as RFC 7946 has them. */
function polygonOf(rings: Point[][], positionOf: (point: Point) => Position): Feature['geometry'] {
  const coordinates = rings.map((ring, index) => {
    const closed = [...ring, ring[0]!];
    const isAnticlockwise = signedArea(ring) > 0;
    return (isAnticlockwise === (index === 0) ? closed : closed.reverse()).map(positionOf);
  });
  return { type: 'Polygon', coordinates };
}

/** The crossings, the buildings taken, the pits and tips, and the geological zones. */
export function landFeatures(
  setting: Setting,
  positionOf: (point: Point) => Position,
  onLine: (chainage: number, properties: Feature['properties']) => Feature,
): Feature[] {
  const { problem, study } = setting;
  const { geology } = problem;
  const pointAt = (place: Point): Feature['geometry'] => ({ type: 'Point', coordinates: positionOf(place) });
  return [
    ...namedCrossings(study.evaluation).map((crossing) => {
      const { number, title, name, way, kind, skew, clearance, level, raised, cost } = crossing;
      return onLine(crossing.chainage, {
        ...{ name: `${number} ${title}`, kind: 'crossing', number, way, wayName: name, structure: kind },
        ...{ skew: fixed(skew, 1), ...(hasClearance(crossing) && { clearance: fixed(clearance) }) },
        ...{ level: fixed(level), raised: fixed(raised), cost: Math.round(cost) },
      });
    }),
    ...namedBuildings(study.evaluation).map((building): Feature => {
      const { number, name, key, chainage, offset, cost } = building;
      const outline = outlineOf(problem, building);
      return {
        properties: {
          ...{ name: `${number} ${name}`.trim(), kind: 'building', number, key, offset: fixed(offset, 1) },
          ...{ cost: Math.round(cost), from: fixed(chainage, 3), to: fixed(chainage, 3) },
        },
        geometry: outline ? polygonOf([outline], positionOf) : pointAt(building),
      };
    }),
    ...usedSites(setting).map(({ name, kind, volume, capacity, price, haul, ...place }): Feature => ({
      properties: {
        ...{ name, kind, volume: Math.round(volume), ...(capacity < Infinity && { capacity }) },
        ...{ price: fixed(price), haul: Math.round(haul) },
      },
      geometry: pointAt(place),
    })),
    ...(geology?.zones ?? []).map(({ name, rings, column }): Feature => ({
      properties: { name, kind: 'geology', layers: columnText(geology!, geology!.columns[column]!) },
      geometry: polygonOf(rings, positionOf),
    })),
  ];
}
