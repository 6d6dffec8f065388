// Changes to the project's maps, their terms and its cost rasters, each one step of undo.
import { type CostRasterFile, classTermsOf, type WrittenMapTerms } from '../../shared/document/written-map';
import type { MapTerms, PricedClass } from '../../shared/land/map/land-map';
import { useProject } from '../project/project-store';

/** A key without a value would hide its default, and an empty record would make a line stale. */
function tidied<Values extends object>(values: Values): Values | undefined {
  const given = Object.entries(values).filter(([, value]) => value !== undefined);
  return given.length > 0 ? (Object.fromEntries(given) as Values) : undefined;
}

const orNone = <Item>(items: Item[]): Item[] | undefined => (items.length > 0 ? items : undefined);

function changeTerms(changes: WrittenMapTerms): void {
  const project = useProject();
  project.change('step.mapTerms', { mapTerms: tidied({ ...project.current.mapTerms, ...changes }) });
}

/** What equals the terms `beneath` is not kept, so that it follows them. */
function differing(terms: Partial<MapTerms>, beneath: MapTerms): Partial<MapTerms> | undefined {
  const entries = Object.entries(terms).filter(([name, value]) => value !== beneath[name as keyof MapTerms]);
  return tidied(Object.fromEntries(entries));
}

export function setClassTerms(kind: PricedClass, terms: Partial<MapTerms>): void {
  changeTerms({ [kind]: differing(terms, classTermsOf({})[kind]) });
}

export function setFeatureTerms(key: string, kind: PricedClass, terms: Partial<MapTerms>): void {
  const { current } = useProject();
  const own = differing(terms, classTermsOf(current)[kind]);
  changeTerms({ features: tidied({ ...current.mapTerms?.features, [key]: own! }) });
}

export const setBeyondPrice = (beyondPrice?: number): void => changeTerms({ beyondPrice });
export const forgetFeatureTerms = (): void => changeTerms({ features: undefined });

/** The terms stay, for a newer extract. */
export function removeMaps(test: (path: string) => boolean): void {
  const project = useProject();
  project.change('step.remove', { maps: orNone(project.current.maps!.filter(({ path }) => !test(path))) });
}

export function changeRaster(file: CostRasterFile, changes: Partial<CostRasterFile>): void {
  const project = useProject();
  const costRasters = project.current.costRasters!.map((each) =>
    each === file ? tidied({ ...file, ...changes })! : each,
  );
  project.change('step.edit', { costRasters });
}

export function removeRaster(file: CostRasterFile): void {
  const project = useProject();
  project.change('step.remove', {
    costRasters: orNone(project.current.costRasters!.filter((each) => each !== file)),
  });
}

/** A row for each of a raster's values, keeping those that the table has. */
export function tableFor(
  values: readonly { value: number }[],
  table?: CostRasterFile['classes'],
): NonNullable<CostRasterFile['classes']> {
  return { ...Object.fromEntries(values.map(({ value }) => [value, {}])), ...table };
}
