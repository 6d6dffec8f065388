// The polygons of a GIS file, as the types of ground that one of their attributes tells apart.
import { rollup } from 'd3-array';
import { geologyOfFeatures } from '../../shared/document/imported-geology';
import type { GeologyFeature } from '../../shared/document/written-geology';
import type { Feature, Position } from '../../shared/gis/feature';
import type { FeatureGroup } from '../../shared/wire/land';

/** With more values than this, an attribute numbers the features and names no type. */
const MOST_TYPES = 200;
const LIKELY_ATTRIBUTE = /lith|geol|rock|soil|material|gestein|грунт|пород|литол|type|тип/i;

/** A drawing tells its types by layer, so the layer and the name count as attributes, under the given titles. */
export function polygonsOf(groups: FeatureGroup[], titles: { name: string; layer: string }): Feature[] {
  return groups
    .filter(({ shape }) => shape === 'polygon')
    .flatMap(({ layer, features }) =>
      features.map(({ name, parts, attributes }) => ({
        kind: 'polygon' as const,
        rings: parts.map((ring) => [...ring, ring[0]!].map(({ x, y }): Position => [x, y])),
        name,
        layer,
        attributes: { ...(attributes ?? (name && { [titles.name]: name })), [titles.layer]: layer },
      })),
    );
}

/** Empty for a polygon that lacks the attribute. */
const valueOf = ({ attributes }: Feature, attribute: string): string =>
  Object.hasOwn(attributes, attribute) ? attributes[attribute]!.trim() : '';

/** How many polygons have each value, the commonest first. */
export function valuesOf(polygons: Feature[], attribute: string): [value: string, count: number][] {
  const counts = rollup(
    polygons,
    ({ length }) => length,
    (polygon) => valueOf(polygon, attribute),
  );
  return [...counts].sort(([, a], [, b]) => b - a);
}

/** Those that could tell the ground, the likeliest first. */
export function attributesOf(polygons: Feature[], isMaterial: (value: string) => boolean): string[] {
  const names = new Set(polygons.flatMap(({ attributes }) => Object.keys(attributes)));
  return [...names]
    .map((name) => {
      const values = valuesOf(polygons, name).map(([value]) => value);
      const signs = [values.some(isMaterial), values.length > 1, LIKELY_ATTRIBUTE.test(name)];
      return { name, count: values.length, rank: signs.reduce((rank, sign) => 2 * rank + Number(sign), 0) };
    })
    .filter(({ count }) => count <= MOST_TYPES)
    .sort((a, b) => b.rank - a.rank)
    .map(({ name }) => name);
}

/** Polygons whose value has no material are left out. One without a name takes its value. */
export function zonesOf(
  polygons: Feature[],
  path: string,
  attribute: string,
  materials: ReadonlyMap<string, string>,
): GeologyFeature[] {
  const kept = polygons.flatMap((polygon) => {
    const value = valueOf(polygon, attribute);
    return materials.has(value)
      ? { ...polygon, name: polygon.name || value, attributes: { [attribute]: value } }
      : [];
  });
  const types = Object.fromEntries([...materials].map(([value, material]) => [value, [{ material }]]));
  return geologyOfFeatures(kept, { path, attribute, types }, []);
}
