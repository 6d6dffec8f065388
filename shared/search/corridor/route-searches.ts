import { clamp, distance, lerp } from '../../base/geometry';
import { designLimits } from '../design-limits';
import type { Workload } from '../efforts';
import type { SharedSite } from '../site/site';
import type { RouteSearch } from './find-routes';

/** The lattice's own headings are this far apart, so greater skews would repeat. */
const SKEW_RANGE = Math.PI / 8;
/** No one value suits all terrain, so the surveys share out this range. */
const SIDEWAYS_SLACK = { least: 0.3, most: 0.7 };
/** Slack hides a thin ridge or gorge, which a wary survey must see. */
const WARY_SHARE = 0.3;
/** The workloads are for ends this far apart. Lattices grow with a longer line, up to a bound set by memory. */
const USUAL_DISTANCE = 50_000;
const MOST_STATES = 40e6;
/** They grow too, by up to this factor, where the climb makes the line wind: a coarse lattice misplaces loops. */
const MOST_WINDING = 1.7;
/** A smaller lattice cannot wind up a narrow valley. A climb shorter than the direct line needs its share of this. */
const STATES_FOR_A_CLIMB = 7.5e6;
/** The land beside a short stretch of a given line needs this share of the surveys and states, and more with its length. */
const LEAST_SHARE = 0.1;
const LEAST_SURVEYS = 2;

export interface Outlook {
  /** From 0 to 1. It sets the angles of the lattices. */
  turn: number;
  /** An earlier attempt's tunnel or bridge came out too long. */
  wary: boolean;
}

/** The workload's surveys, sized to the site. */
export function routeSearches(
  { problem, part }: SharedSite,
  workload: Workload,
  { turn, wary }: Outlook,
): RouteSearch[] {
  const { from, to, rules } = problem;
  const direct = distance(from, to);
  const climb = Math.abs(to.level - from.level) / designLimits(rules).sustainedGradient;
  const winding = clamp(climb / direct || 1, 1, MOST_WINDING);
  const share = part ? Math.min(1, direct / USUAL_DISTANCE + LEAST_SHARE) : 1;
  const surveys = Math.max(LEAST_SURVEYS, Math.round(share * workload.surveys));
  const grown = workload.survey.states * Math.max(winding, direct / USUAL_DISTANCE);
  const least = STATES_FOR_A_CLIMB * Math.min(1, climb / direct || 0);
  const states = Math.min(MOST_STATES, Math.max(grown, least) * share);
  return Array.from({ length: surveys }, (_, index) => ({
    ...workload.survey,
    states,
    skew: SKEW_RANGE * ((index + turn) / surveys - 0.5),
    sidewaysSlack:
      (wary ? WARY_SHARE : 1) * lerp(SIDEWAYS_SLACK.least, SIDEWAYS_SLACK.most, (index + 0.5) / surveys),
  }));
}
