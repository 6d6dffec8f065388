import { boundsOf, overlaps } from '../../../shared/base/bounds';
import type { Bounds, Point } from '../../../shared/base/geometry';
import type { Feature } from '../../../shared/gis/feature';
import { InputError } from '../../../shared/text/input-error';
import { say } from '../../../shared/text/message';
import type { FeatureGroup, LandFile } from '../../../shared/wire/land';
import { type FeatureRequest, readFeatures } from '../gis/read-features';

/** Features are kept in the project file, and go with it to every check and autosave. */
const MOST_VERTICES = 200_000;

function partsOf(feature: Feature): Point[][] {
  const parts =
    feature.kind === 'polygon'
      ? feature.rings.map((ring) => ring.slice(0, -1))
      : [feature.kind === 'line' ? feature.points : [feature.point]];
  const millimetres = (metres: number): number => Math.round(metres * 1000) / 1000;
  return parts.map((part) => part.map(([x, y]) => ({ x: millimetres(x), y: millimetres(y) })));
}

/** The features of a GIS file that reach into `within`, grouped so that the user can say what each group is. */
export async function readLand({
  within,
  ...request
}: FeatureRequest & { within: Bounds }): Promise<LandFile> {
  const { features, sourceCrs, warnings, saidWarnings = [] } = await readFeatures(request);
  const groups = new Map<string, FeatureGroup>();
  let [outside, vertices] = [0, 0];
  for (const feature of features) {
    const { layer, kind: shape, name, attributes } = feature;
    const parts = partsOf(feature);
    if (!overlaps(boundsOf(parts[0]!)!, within)) outside++;
    else {
      const key = `${shape} ${layer}`;
      if (!groups.has(key)) groups.set(key, { layer, shape, features: [] });
      groups.get(key)!.features.push({ name, parts, attributes });
      for (const part of parts) vertices += part.length;
    }
  }
  if (vertices > MOST_VERTICES) {
    throw new InputError(
      say('vector.tooManyVertices', { file: request.path, count: vertices, limit: MOST_VERTICES }),
    );
  }
  return {
    groups: [...groups.values()],
    hasSystem: sourceCrs !== undefined,
    outside,
    warnings,
    saidWarnings,
  };
}
