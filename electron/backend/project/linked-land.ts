import type { Point } from '../../../shared/base/geometry';
import type { FeatureImport } from '../../../shared/document/features';
import { waterAround } from '../../../shared/document/found-water';
import { withIdentities, type Project } from '../../../shared/document/project';
import type { Ground } from '../../../shared/terrain/ground';
import { InputError } from '../../../shared/text/input-error';
import { type Message, say } from '../../../shared/text/message';

const pointOf = ([x, y]: readonly [number, number, (number | undefined)?]): Point => ({ x, y });
const endOf = (end: NonNullable<Project['from']>) => ({ ...pointOf(end), level: end[2] });

function given<Terms extends object>(terms: Terms): Partial<Terms> {
  return Object.fromEntries(
    Object.entries(terms).filter(([, value]) => value !== undefined),
  ) as Partial<Terms>;
}

async function importFeatures({ path, kind, crs: sourceCrs, ...terms }: FeatureImport, crs: string) {
  const { readFeatures } = await import('../gis/read-features');
  const { features, saidWarnings: warnings = [] } = await readFeatures({ path, crs, sourceCrs });
  const { price, landPrice, clearance, level, above, below } = terms;
  const found: Pick<Project, 'zones' | 'crossings'> = { zones: [], crossings: [] };
  const isZone = kind === 'avoid' || kind === 'priced' || kind === 'water' || kind === 'corridor';
  for (const feature of features) {
    const identity = { id: '', name: feature.name };
    if (isZone && feature.kind === 'polygon') {
      const rings = feature.rings.map((ring) => ring.slice(0, -1).map(pointOf));
      found.zones.push({ ...identity, kind, rings, ...given({ price, landPrice, clearance, level }) });
    } else if (!isZone && feature.kind === 'line') {
      found.crossings.push({
        ...identity,
        kind,
        points: feature.points.map(pointOf),
        ...given({ price, level, above, below }),
      });
    }
  }
  const wanted = isZone ? say('imports.polygons') : say('imports.lines');
  const passedOver = features.length - found.zones.length - found.crossings.length;
  if (passedOver > 0 && passedOver === features.length) {
    throw new InputError(say('imports.none', { file: path, shapes: wanted, kind }));
  }
  return {
    ...found,
    notes:
      passedOver > 0
        ? [...warnings, say('imports.leftOut', { file: path, shapes: wanted, count: passedOver })]
        : warnings,
  };
}

/** Turns `avoid`, `imports` and `detectWater` into zones and crossings of the project's own. */
export async function withLinkedLand(
  linked: Project,
  ground: Ground,
  crs: string,
): Promise<{ project: Project; notes: Message[] }> {
  const { avoid, imports = [], detectWater, ...project } = linked;
  const notes: Message[] = [];
  for (const file of avoid === undefined ? imports : [{ path: avoid, kind: 'avoid' } as const, ...imports]) {
    const found = await importFeatures(file, crs);
    project.zones = [...project.zones, ...found.zones];
    project.crossings = [...project.crossings, ...found.crossings];
    notes.push(...found.notes);
  }
  const { from, to } = project;
  const water = detectWater && from && to ? waterAround(ground, endOf(from), endOf(to)) : undefined;
  const lakes = water?.zones ?? [];
  notes.push(...(water?.notes ?? []));
  if (lakes.length > 0) {
    notes.push(say('problem.waterFound', { count: lakes.length }));
  }
  return { project: withIdentities({ ...project, zones: [...project.zones, ...lakes] }), notes };
}
