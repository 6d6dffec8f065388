import { ZONE_KINDS } from '../../shared/document/features';
import type { DataFile, Project } from '../../shared/document/project';
import { MAP_CLASSES, type MapClass } from '../../shared/land/map/map-features';
import { fileNameOf } from '../../shared/wire/files';

// Projects save these keys with the layers' styles.
export const lineKey = (id = ''): string => `alternatives:${id}`;
export const referenceKey = (id: string): string => `referenceLines:${id}`;
/** Not by path, which changes when the project is moved or packed. */
export const backdropKey = ({ fingerprint, path }: DataFile): string =>
  `backdrop:${fingerprint ?? fileNameOf(path)}`;

export const MAPS_KEY = 'maps';
export const mapClassKey = (kind: MapClass): string => `${MAPS_KEY}:${kind}`;

/** In the order of `costRasters`, in which one file may stand twice. */
export function costRasterKeys({ costRasters = [] }: Project): string[] {
  const names = costRasters.map(({ fingerprint, path }) => `costRaster:${fingerprint ?? fileNameOf(path)}`);
  return names.map(
    (name, index) => name + '+'.repeat(names.slice(0, index).filter((other) => other === name).length),
  );
}

/** How many things each of the project's own layers holds, by its key. */
function layerSizes(project: Project): Map<string, number> {
  const single = [
    ...project.alternatives.map(({ id }) => lineKey(id)),
    ...project.referenceLines.map(({ id }) => referenceKey(id)),
    ...project.backdrops.map(backdropKey),
    ...costRasterKeys(project),
  ];
  return new Map<string, number>([
    ...single.map((key) => [key, 1] as const),
    ...[MAPS_KEY, ...MAP_CLASSES.map(mapClassKey)].map((key) => [key, project.maps?.length ?? 0] as const),
    ...ZONE_KINDS.map((key) => [key, project.zones.filter(({ kind }) => kind === key).length] as const),
    ...(['crossings', 'stations', 'vias', 'geology', 'pits', 'tips'] as const).map(
      (key) => [key, project[key]?.length ?? 0] as const,
    ),
  ]);
}

/** A layer that comes or goes leaves no name, look or place behind, and a hidden one that is added to is shown. */
export function withFreshStyles(before: Project, after: Project): Project {
  const { view } = after;
  if (!view) return after;
  const [was, is] = [layerSizes(before), layerSizes(after)];
  const lasts = (key: string): boolean => !was.get(key) === !is.get(key);
  const grows = (key: string): boolean => (is.get(key) ?? 0) > (was.get(key) ?? 0);
  const styles =
    view.styles &&
    Object.fromEntries(
      Object.entries(view.styles)
        .filter(([key]) => lasts(key))
        .map(([key, style]) => [key, grows(key) ? { ...style, visible: undefined } : style]),
    );
  return { ...after, view: { ...view, styles, order: view.order?.filter(lasts) } };
}
