import type { AvoidedZone, Crossing, Land } from '../land/land';
import type { SurroundedGround } from '../land/surroundings';
import type { Costs } from '../problem/prices';
import type { Section } from '../problem/section';
import { InputError } from '../text/input-error';
import { say } from '../text/message';
import {
  CROSSING_DEFAULTS,
  DEFAULT_WATER_CLEARANCE,
  type CrossingFeature,
  type ZoneFeature,
} from './features';
import type { Project } from './project';
import { resolveGeology } from './written-geology';
import { resolveHaulage } from './written-haulage';
import { resolveMaps } from './written-map';
import { isPlainRiver, resolveRivers } from './written-rivers';

function avoidedZone({ name, rings, above, below, footprint }: ZoneFeature): AvoidedZone {
  return { name, rings, above: above ?? undefined, below: below ?? undefined, footprint };
}

function resolveCrossing(written: CrossingFeature): Crossing {
  const { name, kind, points, level, above, below, price, regrading, levelCrossing, closure, relocation } = {
    ...CROSSING_DEFAULTS[written.kind],
    ...written,
  };
  if ((above ?? below ?? levelCrossing ?? closure) === undefined)
    throw new InputError(say('problem.impassableCrossing', { name }));
  const passing = { above: above ?? undefined, below: below ?? undefined };
  return { name, kind, points, level, ...passing, price, regrading, levelCrossing, closure, relocation };
}

export function resolveLand(
  project: Project,
  ground: SurroundedGround,
  costs: Costs,
  section: Section,
): Land {
  const zonesOf = (kind: ZoneFeature['kind']) => project.zones.filter((zone) => zone.kind === kind);
  const rivers = resolveRivers(project, ground);
  const geology = resolveGeology(project, costs, section);
  const haulage = resolveHaulage(project, costs, section);
  const softZones = zonesOf('avoid').flatMap((zone) =>
    zone.strength ? { ...avoidedZone(zone), strength: zone.strength } : [],
  );
  return {
    ...(rivers && { rivers }),
    ...(geology && { geology }),
    ...(haulage && { haulage }),
    ...(softZones.length > 0 && { softZones }),
    ...resolveMaps(project, ground.surroundings),
    zones: zonesOf('avoid')
      .filter(({ strength }) => !strength)
      .map(avoidedZone),
    pricedZones: zonesOf('priced').map(({ name, rings, price = 0, landPrice = 0, footprint }) => {
      return { name, rings, price, landPrice, footprint };
    }),
    waters: zonesOf('water').map(({ name, rings, level, clearance = DEFAULT_WATER_CLEARANCE }) => {
      return { name, rings, level, clearance };
    }),
    crossings: project.crossings
      .filter((crossing) => !rivers || !isPlainRiver(crossing))
      .map(resolveCrossing),
    corridors: zonesOf('corridor').map(({ name, rings }) => ({ name, rings })),
  };
}
