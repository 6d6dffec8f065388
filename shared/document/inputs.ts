import { digest } from '../base/digest';
import { DEFAULT_CARBON, DEFAULT_STATION_WORKS } from '../problem/traffic';
import { expandRuleSet } from '../rules/resolve-rules';
import { InputError } from '../text/input-error';
import type { Alternative } from './alternative';
import {
  CROSSING_DEFAULTS,
  DEFAULT_STATION_TOLERANCE,
  DEFAULT_VIA_LEVEL_TOLERANCE,
  DEFAULT_VIA_TOLERANCE,
  DEFAULT_WATER_CLEARANCE,
} from './features';
import type { Project } from './project';
import { resolveCosts, resolveSection } from './written-costs';
import { hasHaulage } from './written-haulage';
import { classTermsOf } from './written-map';
import { hasRivers, riverSettingsOf } from './written-rivers';
import { shapeSettingsOf, type ShapeSettings } from './written-shape';
import { DEFAULT_TRAFFIC } from './written-traffic';

const INPUT_NAMES = [
  'terrain',
  'crs',
  'from',
  'to',
  'rules',
  'costs',
  'section',
  'land',
  'rivers',
  'ground',
  'maps',
  'operation',
] as const;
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

type Land = Record<'zones' | 'crossings' | 'stations' | 'vias', object[]> & Pick<Project, 'stopOrder'>;

/** Without the terms that are at their defaults, or that a feature of its kind does not use. */
function landInEffect({ zones, crossings, stations, vias, stopOrder }: Project): Land {
  const without = (feature: object, defaults: Record<string, unknown>): object =>
    Object.fromEntries(Object.entries(feature).filter(([name, value]) => defaults[name] !== value));
  return {
    stopOrder,
    zones: zones.map(
      ({ kind, rings, price, landPrice, clearance, level, strength, above, below, footprint }) =>
        without(
          {
            kind,
            rings,
            ...(kind === 'avoid' && {
              strength,
              above: above ?? undefined,
              below: below ?? undefined,
              footprint,
            }),
            ...(kind === 'priced' && { price, landPrice, footprint }),
            ...(kind === 'water' && { clearance, level }),
          },
          { price: 0, landPrice: 0, clearance: DEFAULT_WATER_CLEARANCE, footprint: false },
        ),
    ),
    crossings: crossings.map((crossing) => without(crossing, CROSSING_DEFAULTS[crossing.kind])),
    stations: stations.map((station) => without(station, { tolerance: DEFAULT_STATION_TOLERANCE })),
    vias: vias.map((via) =>
      without(via, {
        tolerance: DEFAULT_VIA_TOLERANCE,
        levelTolerance: via.level === undefined ? via.levelTolerance : DEFAULT_VIA_LEVEL_TOLERANCE,
      }),
    ),
  };
}

function digestOf({ zones, crossings, stations, vias, stopOrder }: Land): string {
  const land = [zones, crossings, stations, ...(vias.length > 0 ? [vias] : [])].map(unnamed);
  return digest(canonical(stopOrder === 'listed' ? [...land, stopOrder] : land)).toString(16);
}

const unnamed = (features: readonly object[] = []): object[] =>
  features.map((feature) => ({ ...feature, id: undefined, name: undefined }));

function groundDigest(project: Project): string | undefined {
  const { materials, geology = [], pits, tips, haulage } = project;
  const parts = [
    geology.length > 0 && [materials, unnamed(geology)],
    hasHaulage(project) && [unnamed(pits), unnamed(tips), { ...haulage }],
  ];
  return parts.some(Boolean) ? digest(canonical(parts)).toString(16) : undefined;
}

function mapsDigest(project: Project): string | undefined {
  const { maps = [], costRasters = [], mapTerms } = project;
  const files = [...maps, ...costRasters].map((file) => ({ ...file, path: undefined }));
  const terms = maps.length > 0 && [classTermsOf(project), { ...mapTerms?.features }, mapTerms?.beyondPrice];
  return files.length > 0 ? digest(canonical([files, terms])).toString(16) : undefined;
}

/** The train decides nothing until it is checked, or its traffic is priced. */
function operationDigest({
  operation = true,
  train,
  traffic,
  carbon,
  stationWorks,
  stations,
}: Project): string | undefined {
  const parts = [
    (operation || traffic) && train && { ...train, name: undefined },
    traffic && { ...DEFAULT_TRAFFIC, ...traffic },
    carbon?.price && { ...DEFAULT_CARBON, ...carbon },
    operation && (stationWorks ?? stations.length > 0) && { ...DEFAULT_STATION_WORKS, ...stationWorks },
  ].map((part) => part || null);
  return parts.some(Boolean) ? digest(canonical(parts)).toString(16) : undefined;
}

/** All that decides a line. Paths and names do not, and the land is kept only as a digest, for its size. */
export function inputsOf(project: Project): Inputs {
  const endOf = (name: 'from' | 'to'): unknown => {
    const { bearing, gradient } = project.joins?.[name] ?? {};
    const at = project[name]?.filter((part) => part !== undefined);
    return (bearing ?? gradient) === undefined ? at : { at, bearing, gradient };
  };
  const inputs: Record<InputName, unknown> = {
    terrain: project.dem.map((file) => ({ ...file, path: undefined })),
    crs: project.crs,
    from: endOf('from'),
    to: endOf('to'),
    rules: project.rules,
    costs: resolveCosts(project.costs),
    section: resolveSection(project.section),
    land: digestOf(landInEffect(project)),
    rivers: hasRivers(project) ? riverSettingsOf(project) : undefined,
    ground: groundDigest(project),
    maps: mapsDigest(project),
    operation: operationDigest(project),
  };
  const shape = shapeSettingsOf(project);
  // The shape steers the search, but no line is judged by it, so none goes stale by it.
  return JSON.parse(canonical({ ...inputs, ...(shape.on && { shape }) })) as Inputs;
}

/** The limits themselves: not the set's name, its sources, or whether a preset supplies them. */
function limitsOf(written: unknown): unknown {
  try {
    const { advisory, ...hard } = expandRuleSet(written ?? undefined);
    return [hard, advisory].map((limits) => ({ ...limits, name: undefined, sources: undefined }));
  } catch (error) {
    if (error instanceof InputError) return written;
    throw error;
  }
}

/** What counts of an input, where two ways of writing it can mean the same. */
const MEANINGS: Partial<Record<InputName, (written: unknown) => unknown>> = {
  rules: limitsOf,
  // A line that was saved before a price existed was made without the model that uses it.
  costs: (costs) => ({ ...resolveCosts(costs ?? undefined), currency: undefined }),
};

/** What has changed since something was made from these inputs; it is stale if anything has. */
export function changedInputs({ inputs }: Pick<Alternative, 'inputs'>, project: Project): InputName[] {
  if (!inputs) return [];
  const now = inputsOf(project);
  return INPUT_NAMES.filter((name) => {
    const meaning = MEANINGS[name] ?? ((written: unknown) => written);
    if (canonical(meaning(inputs[name])) === canonical(meaning(now[name]))) return false;
    // A saved line may hold the digest of the land as it was written, defaults and all.
    return name !== 'land' || inputs.land !== digestOf(project);
  });
}

/** The shape that a line was searched with; undefined if that was off. */
export function recordedShape({ inputs }: Pick<Alternative, 'inputs'>): Partial<ShapeSettings> | undefined {
  return (inputs?.shape ?? undefined) as Partial<ShapeSettings> | undefined;
}

/** They hold only under the rules and prices with which they were found. */
export function adviceCostsOf(line: Alternative | undefined, project: Project): Alternative['adviceCosts'] {
  return line?.adviceCosts && changedInputs(line, project).length === 0 ? line.adviceCosts : undefined;
}
