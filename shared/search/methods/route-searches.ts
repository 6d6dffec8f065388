import { clamp, distance, lerp } from '../../base/geometry';
import type { RouteSearch } from '../corridor/find-routes';
import { designLimits } from '../request/design-limits';
import type { Workload } from '../run/efforts';
import type { SharedSpace } from '../space/search-space';

/** The lattice's own headings are this far apart, so greater skews would repeat. */
const SKEW_RANGE = Math.PI / 8;
/** No one value suits all terrain, so the explorations share out this range. */
const SIDEWAYS_SLACK = { least: 0.3, most: 0.7 };
/** Slack hides a thin ridge or gorge, which a wary exploration must see. */
const WARY_SHARE = 0.3;
/** The workloads are for ends this far apart. Lattices grow with a longer line, up to a bound set by memory. */
const USUAL_DISTANCE = 50_000;
const MOST_STATES = 40e6;
/** They grow too, by up to this factor, where the climb makes the line wind: a coarse lattice misplaces loops. */
const MOST_WINDING = 1.7;
/** A smaller lattice cannot wind up a narrow valley. A climb shorter than the direct line needs its share of this. */
const STATES_FOR_A_CLIMB = 7.5e6;
/** The land beside a short stretch of a given line needs this share of the explorations and states, and more with its length. */
const LEAST_SHARE = 0.1;
const LEAST_EXPLORATIONS = 2;

export interface Outlook {
  /** From 0 to 1. It sets the angles of the lattices. */
  turn: number;
  /** An earlier attempt's tunnel or bridge came out too long. */
  wary: boolean;
}

/** The workload's explorations, sized to the space. */
export function routeSearches(
  { problem, part }: SharedSpace,
  workload: Workload,
  { turn, wary }: Outlook,
): RouteSearch[] {
  const { from, to, rules } = problem;
  const direct = distance(from, to);
  const climb = Math.abs(to.level - from.level) / designLimits(rules).sustainedGradient;
  const winding = clamp(climb / direct || 1, 1, MOST_WINDING);
  const share = part ? Math.min(1, direct / USUAL_DISTANCE + LEAST_SHARE) : 1;
  const explorations = Math.max(LEAST_EXPLORATIONS, Math.round(share * workload.explorations));
  const grown = workload.exploration.states * Math.max(winding, direct / USUAL_DISTANCE);
  const least = STATES_FOR_A_CLIMB * Math.min(1, climb / direct || 0);
  const states = Math.min(MOST_STATES, Math.max(grown, least) * share);
  return Array.from({ length: explorations }, (_, index) => ({
    ...workload.exploration,
    states,
    skew: SKEW_RANGE * ((index + turn) / explorations - 0.5),
    sidewaysSlack:
      (wary ? WARY_SHARE : 1) * lerp(SIDEWAYS_SLACK.least, SIDEWAYS_SLACK.most, (index + 0.5) / explorations),
  }));
}
