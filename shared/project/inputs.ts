import { resolveCosts, resolveSection } from '../cost/written-costs';
import { digest } from '../digest';
import type { Alternative } from './alternative';
import type { Project } from './project';

const INPUT_NAMES = ['terrain', 'crs', 'from', 'to', 'rules', 'costs', 'section', 'land'] as const;
export type InputName = (typeof INPUT_NAMES)[number];
type Inputs = NonNullable<Alternative['inputs']>;

/** The same text for equal values, whatever the order of their keys. */
function canonical(value: unknown): string {
  return JSON.stringify(value ?? null, (_, part: unknown) =>
    part && typeof part === 'object' && !Array.isArray(part)
      ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1)))
      : part,
  );
}

/** All that decides a line. Paths and names do not, and the land is kept only as a digest, for its size. */
export function inputsOf(project: Project): Inputs {
  const { zones, crossings, stations, vias, joins } = project;
  const land = [zones, crossings, stations, ...(vias.length > 0 ? [vias] : [])].map((features) =>
    features.map((feature) => ({ ...feature, id: undefined, name: undefined })),
  );
  const endOf = (name: 'from' | 'to'): unknown => {
    const { bearing, gradient } = joins?.[name] ?? {};
    return (bearing ?? gradient) === undefined ? project[name] : { at: project[name], bearing, gradient };
  };
  const inputs: Record<InputName, unknown> = {
    terrain: project.dem.map((file) => ({ ...file, path: undefined })),
    crs: project.crs,
    from: endOf('from'),
    to: endOf('to'),
    rules: project.rules,
    costs: resolveCosts(project.costs),
    section: resolveSection(project.section),
    land: digest(canonical(land)).toString(16),
  };
  return JSON.parse(canonical(inputs)) as Inputs;
}

/** What has changed since an alternative was made; it is stale if anything has. */
export function changedInputs({ inputs }: Alternative, project: Project): InputName[] {
  if (!inputs) return [];
  const now = inputsOf(project);
  return INPUT_NAMES.filter((name) => canonical(inputs[name]) !== canonical(now[name]));
}
