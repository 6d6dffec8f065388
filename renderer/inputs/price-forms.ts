import { PRICE_UNITS, resolveCosts, resolveSection } from '../../shared/document/written-costs';
import type { Prices } from '../../shared/problem/prices';
import { PRICE } from '../preferences/units';
import { shortNumber, t } from '../preferences/wording';
import { useProject } from '../project/project-store';

export interface NumberForm {
  title: string;
  /** Why its fields are not in use, if so. */
  idle?: string;
  fields: {
    label: string;
    value: number | undefined;
    unit: string;
    min: number;
    max: number;
    /** What an empty field means, if it may be empty. */
    blank?: string;
    set: (value: number) => void;
    onClear?: () => void;
  }[];
}

const PRICE_GROUPS = {
  earthworks: [
    'cut',
    'fill',
    'topsoil',
    'borrow',
    'spoil',
    'haul',
    'bulking',
    'reusable',
    'wall',
    'wallPerHeight',
  ],
  line: [
    'track',
    'station',
    'loop',
    'land',
    'culvert',
    'culvertPerMetre',
    'streamDiversion',
    'slopeProtection',
    'bankProtection',
  ],
  bridges: ['bridge', 'bridgePerHeight', 'bridgeOverWater', 'abutment', 'maxFillHeight', 'minBridgeLength'],
  tunnels: ['tunnel', 'tunnelPerKm', 'portal', 'minTunnelLength', 'minStructureGap', 'doubleTrackFactor'],
  snow: ['snowLine', 'snowProtection'],
  operating: ['operatingLength', 'operatingCurvature', 'operatingRiseAndFall'],
} satisfies Record<string, (keyof Prices)[]>;

const PRICE_RANGES: Partial<Record<keyof Prices, object>> = {
  bulking: { min: 0.5, max: 2 },
  reusable: { max: 1 },
  snowLine: { min: -12_000, max: 12_000 },
};
const POSITIVE = { min: 0.001, max: 1e6 };
const WIDTH = { unit: 'm', min: 0, max: 1000 };
const SLOPE = { unit: ': 1', min: 0, max: 100 };

const BELL_FIELDS = {
  atGrade: { ...PRICE, unit: '¤/m' },
  bridge: { ...PRICE, unit: '¤/m' },
  tunnel: { ...PRICE, unit: '¤/m' },
  fillScale: { ...POSITIVE, unit: 'm' },
  cutScale: { ...POSITIVE, unit: 'm' },
};
const SECTION_FIELDS = {
  formationWidth: { ...WIDTH, min: 0.1 },
  fillSlope: SLOPE,
  cutSlope: SLOPE,
  ditchWidth: WIDTH,
  ditchDepth: WIDTH,
  maxSlopeWidth: { ...WIDTH, min: 0.1 },
  landMargin: WIDTH,
};
const DETAIL_FIELDS = {
  benchHeight: { ...WIDTH, min: 1 },
  benchWidth: WIDTH,
  topsoilDepth: { ...WIDTH, max: 5 },
  toeDepth: WIDTH,
  toeSlope: { ...SLOPE, min: 0.1 },
  trackDepth: { ...WIDTH, max: 5 },
};

const keysOf = <Key extends string>(record: Record<Key, unknown>): Key[] => Object.keys(record) as Key[];

export function priceForms(): NumberForm[] {
  const project = useProject();
  const costs = resolveCosts(project.current.costs);
  const setter = (name: string) => (value?: number) =>
    project.change('step.prices', { costs: { ...project.current.costs, model: costs.model, [name]: value } });
  if (costs.model === 'bell') {
    const fields = keysOf(BELL_FIELDS).map((name) => ({
      ...BELL_FIELDS[name],
      label: t(`price.${name}`),
      value: costs[name],
      set: setter(name),
    }));
    return [{ title: t('model.bell'), fields }];
  }
  return keysOf(PRICE_GROUPS).map((group) => ({
    title: t(`group.${group}`),
    idle: group === 'operating' && project.current.traffic ? t('traffic.replacesPrices') : undefined,
    fields: PRICE_GROUPS[group].map((name) => ({
      ...PRICE,
      ...PRICE_RANGES[name],
      label: t(`price.${name}`),
      unit: PRICE_UNITS[name],
      value: costs[name],
      set: setter(name),
      ...(name === 'snowLine' && { blank: t('rules.off'), onClear: () => setter(name)() }),
    })),
  }));
}

export function sectionForm(): NumberForm {
  const project = useProject();
  const { section: written = { preset: 'single' } } = project.current;
  const section = resolveSection(written);
  const fields = keysOf(SECTION_FIELDS).map((name) => ({
    ...SECTION_FIELDS[name],
    label: t(`section.${name}`),
    value: section[name],
    set: (value: number) => project.change('step.section', { section: { ...written, [name]: value } }),
  }));
  return { title: t('group.section'), fields };
}

/** An empty field shows what the preset, or the other of its pair, makes of it. */
export function sectionDetails(): NumberForm['fields'] {
  const project = useProject();
  const { section: written = { preset: 'single' } } = project.current;
  return keysOf(DETAIL_FIELDS).map((name) => {
    const others = Object.fromEntries(Object.entries(written).filter(([key]) => key !== name));
    const implied = resolveSection(others)[name];
    return {
      ...DETAIL_FIELDS[name],
      label: t(`section.${name}`),
      value: written[name],
      blank: implied === undefined ? t('rules.off') : shortNumber(implied),
      set: (value: number) => project.change('step.section', { section: { ...written, [name]: value } }),
      onClear: () => project.change('step.section', { section: others }),
    };
  });
}
