import type { Point } from '../../../shared/geometry';
import { InputError } from '../../../shared/input-error';
import type { CrossingFeature, FeatureImport, ZoneFeature } from '../../../shared/project/features';
import { waterZonesAround } from '../../../shared/project/found-water';
import { withIdentities, type Project } from '../../../shared/project/project';
import type { Ground } from '../../../shared/terrain/ground';
import { readFeatures } from './geojson-features';
import { groundOf } from '../terrain/ground';
import { openTerrain, type OpenOptions } from '../terrain/open-terrain';
import type { Terrain } from '../terrain/terrain';
import { refreshFingerprints } from './fingerprint';

/** A project with its terrain open, its system fixed, and its linked files read. */
export interface Site {
  project: Project;
  terrain: Terrain;
  crs: string;
  ground: Ground;
}

async function importFeatures({ path, kind, ...terms }: FeatureImport, crs: string) {
  const { features } = await readFeatures(path, crs);
  const { price, landPrice, clearance, level, above, below } = terms;
  const given = <Terms extends object>(values: Terms) =>
    Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined)) as Partial<Terms>;
  const zones: ZoneFeature[] = [];
  const crossings: CrossingFeature[] = [];
  const isZone = kind === 'avoid' || kind === 'priced' || kind === 'water';
  for (const { name = '', polygons, lines } of features) {
    if (isZone)
      zones.push(
        ...polygons.map((rings: Point[][]) => ({
          id: '',
          name,
          kind,
          rings,
          ...given({ price, landPrice, clearance, level }),
        })),
      );
    else
      crossings.push(
        ...lines.map((points: Point[]) => ({
          id: '',
          name,
          kind,
          points,
          ...given({ price, level, above, below }),
        })),
      );
  }
  if (features.length > 0 && zones.length + crossings.length === 0) {
    throw new InputError(
      `${path} holds no ${isZone ? 'polygons' : 'lines'}, which "${kind}" needs: choose another file or kind.`,
    );
  }
  return { zones, crossings };
}

/** Turns `avoid`, `imports` and `detectWater` into zones and crossings of the project's own. */
export async function withLinkedLand(linked: Project, ground: Ground, crs: string): Promise<Project> {
  const { avoid, imports = [], detectWater, ...project } = linked;
  for (const file of avoid === undefined ? imports : [{ path: avoid, kind: 'avoid' } as const, ...imports]) {
    const { zones, crossings } = await importFeatures(file, crs);
    project.zones = [...project.zones, ...zones];
    project.crossings = [...project.crossings, ...crossings];
  }
  const { from, to } = project;
  if (detectWater && from && to) {
    project.zones = [
      ...project.zones,
      ...waterZonesAround(ground, { x: from[0], y: from[1] }, { x: to[0], y: to[1] }),
    ];
  }
  return withIdentities(project);
}

export async function openSite(given: Project, options: OpenOptions = {}): Promise<Site> {
  if (given.dem.length === 0)
    throw new InputError('No terrain is given ("dem"): name at least one elevation file.');
  const terrain = await openTerrain(given.dem, { ...options, crs: given.crs });
  const crs = given.crs ?? terrain.crs;
  const ground = await groundOf(terrain, crs);
  const { project } = await refreshFingerprints(await withLinkedLand({ ...given, crs }, ground, crs));
  return { project, terrain, crs, ground };
}
