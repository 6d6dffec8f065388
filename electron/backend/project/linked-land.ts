import type { Point } from '../../../shared/base/geometry';
import { CROSSING_KINDS, type FeatureImport } from '../../../shared/document/features';
import { waterAround } from '../../../shared/document/found-water';
import { geologyOfFeatures } from '../../../shared/document/imported-geology';
import { withIdentities, type Project } from '../../../shared/document/project';
import { RASTER_KINDS } from '../../../shared/document/written-map';
import type { Ground } from '../../../shared/terrain/ground';
import { InputError } from '../../../shared/text/input-error';
import { type Message, say } from '../../../shared/text/message';
import { plainFile } from '../data-files/data-file';
import { IMPORT_KINDS, termsInUse } from './import-terms';

const pointOf = ([x, y]: readonly [number, number, (number | undefined)?]): Point => ({ x, y });
const endOf = (end: NonNullable<Project['from']>) => ({ ...pointOf(end), level: end[2] });

type Lists = 'zones' | 'crossings' | 'geology' | 'maps' | 'costRasters';
type Imported = Partial<Pick<Project, Lists>> & { notes: Message[] };

const isAmong = <Kind extends string>(kinds: readonly Kind[], kind: string): kind is Kind =>
  (kinds as readonly string[]).includes(kind);

async function imported(written: FeatureImport, { materials = {} }: Project, crs: string): Promise<Imported> {
  const { path, kind, crs: sourceCrs } = written;
  const linked = { path, ...(sourceCrs !== undefined && { crs: sourceCrs }) };
  const { isExtract } = await import('../gis/osm/pbf-blocks');
  // A raster may be a folder of tiles.
  const isMap = !isAmong(RASTER_KINDS, kind ?? '') && isExtract(plainFile(path));
  if (!kind && !isMap) throw new InputError(say('imports.noKind', { file: path, kinds: IMPORT_KINDS }));
  if (kind && isMap) throw new InputError(say('osm.hasClass', { file: path }));
  const { terms, notes } = termsInUse(written);
  if (!kind) return { maps: [{ path }], notes };
  if (kind === 'building') return { maps: [{ ...linked, class: kind }], notes };
  if (isAmong(RASTER_KINDS, kind)) return { costRasters: [{ ...linked, kind, ...terms }], notes };

  const { readFeatures } = await import('../gis/read-features');
  const { features, saidWarnings = [] } = await readFeatures({ path, crs, sourceCrs });
  const isLine = isAmong(CROSSING_KINDS, kind);
  const passedOver = features.filter((feature) => feature.kind !== (isLine ? 'line' : 'polygon')).length;
  const about = { file: path, shapes: isLine ? say('imports.lines') : say('imports.polygons') };
  if (passedOver === features.length) throw new InputError(say('imports.none', { ...about, kind }));
  notes.push(...saidWarnings);
  if (passedOver > 0) notes.push(say('imports.leftOut', { ...about, count: passedOver }));
  if (kind === 'geology')
    return { geology: geologyOfFeatures(features, written, Object.keys(materials)), notes };
  if (isLine) {
    const crossings = features.flatMap((feature) =>
      feature.kind === 'line'
        ? { id: '', name: feature.name, kind, points: feature.points.map(pointOf), ...terms }
        : [],
    );
    return { crossings, notes };
  }
  const zones = features.flatMap((feature) => {
    if (feature.kind !== 'polygon') return [];
    const rings = feature.rings.map((ring) => ring.slice(0, -1).map(pointOf));
    return { id: '', name: feature.name, kind, rings, ...terms };
  });
  return { zones, notes };
}

/** Turns `avoid`, `imports` and `detectWater` into features, maps and cost rasters of the project's own. */
export async function withLinkedLand(
  linked: Project,
  ground: Ground,
  crs: string,
): Promise<{ project: Project; notes: Message[] }> {
  const { avoid, imports = [], detectWater, ...project } = linked;
  const notes: Message[] = [];
  for (const file of avoid === undefined ? imports : [{ path: avoid, kind: 'avoid' } as const, ...imports]) {
    const { notes: own, ...found } = await imported(file, project, crs);
    for (const list of Object.keys(found) as Lists[])
      Object.assign(project, { [list]: [...(project[list] ?? []), ...found[list]!] });
    notes.push(...own);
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
