import type { SampledLine } from '../alignment/sampled-line';
import type { Ground } from '../terrain/ground';
import { claimsOn, type Claim } from './claims';
import { fieldsAlong, type FieldName } from './fields';
import { geologyAlong } from './geology-along';
import type { Land, Zone } from './land';
import { landNear, type LandLists } from './map/land-near';
import { meetingsOf, type Meeting } from './meetings';
import { riversAlong, type RiversAlong } from './rivers/rivers-along';
import { areaSpans, type Span } from './spans';

/** What the land holds along a plan, with every field at each sample. None of it depends on the profile. */
export interface LandAlong extends Record<FieldName, Float64Array> {
  near: LandLists;
  claims: Claim[];
  meetings: Meeting[];
  /** Where a zone lies across the line, as far out as its works can reach. */
  spansOf(zone: Zone): Span[];
  rivers?: RiversAlong;
  /** With geology: the place of each sample's column. */
  columns?: Uint16Array;
}

function survey(line: SampledLine, land: Land, ground: Ground, worksReach: number): LandAlong {
  const terms = land.map ? [land.map.classes.building, ...land.map.edits.values()] : [];
  const reach = terms.reduce((most, { setback = 0 }) => Math.max(most, setback), worksReach);
  const near = landNear(land, line, reach);
  const spans = new Map<Zone, Span[]>();
  const along: LandAlong = {
    ...fieldsAlong(line, { ...land, ...near }),
    near,
    claims: claimsOn(line, near, reach),
    meetings: meetingsOf(line, near.crossings, ground),
    spansOf: (zone) => spans.get(zone) ?? spans.set(zone, areaSpans(line, zone.rings, reach)).get(zone)!,
    columns: land.geology && geologyAlong(line, land.geology),
    rivers: land.rivers && riversAlong(line, land.rivers),
  };
  const { rivers, water } = along;
  for (let index = 0; rivers && index < line.count; index++) water[index]! += rivers.channel[index]!;
  return along;
}

/** Most lines that are judged are another profile on the plan before. */
const latest = new WeakMap<Land, { line: SampledLine; ground: Ground; along: LandAlong }>();

/** No works reach further from the centre line than `worksReach`, which is always the same for one `land`. */
export function landAlong(line: SampledLine, land: Land, ground: Ground, worksReach: number): LandAlong {
  const last = latest.get(land);
  const isSame =
    last?.ground === ground &&
    last.line.length === line.length &&
    line.x.every((x, index) => x === last.line.x[index] && line.y[index] === last.line.y[index]);
  if (!isSame) latest.set(land, { line, ground, along: survey(line, land, ground, worksReach) });
  return latest.get(land)!.along;
}
