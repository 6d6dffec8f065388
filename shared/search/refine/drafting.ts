// From a route to an annealed draft.
import type { Random } from '../../base/random';
import type { Draft, PricedDraft } from '../plan/draft';
import { fitRoute, MANY_CURVES } from '../plan/fit-route';
import type { Route } from '../plan/route';
import { spaceStations } from '../plan/space-stations';
import { siteFor } from '../plan/station-sites';
import { endBendsOf } from '../rework/part-problem';
import type { Site } from '../site/site';
import { anneal, isSpoilt, type Cooling } from './anneal';
import { PricedLine } from './priced-line';

/** A route's levels are rough, and the bands move only so far in one go. */
const FIRST_RECENTRINGS = 4;

export function lineAlong(site: Site, route: Route): PricedLine {
  const curves = site.course?.tolerance === undefined ? undefined : MANY_CURVES;
  // A plan that is first annealed without its stations drifts off them, and may only loop back.
  const stations = site.problem.stations.map((station) => siteFor(station, site.problem.rules));
  const line = new PricedLine(site, { ...fitRoute(route, site.limits, endBendsOf(site), curves), stations });
  for (let round = 0; round < FIRST_RECENTRINGS; round++) line.recentre();
  return line;
}

export function annealed(
  site: Site,
  draft: Draft,
  cooling: Cooling,
  random: Random,
  gradient?: number,
): PricedDraft {
  const line = new PricedLine(site, draft, gradient);
  anneal(line, site, cooling, random);
  return line.toDraft();
}

export function draftAlong(site: Site, route: Route, cooling: Cooling, random: Random): PricedDraft {
  const line = lineAlong(site, route);
  const rough = line.cost();
  anneal(line, site, cooling, random);
  const draft = line.toDraft();
  if (!cooling.isStrict && isSpoilt(rough, draft.estimate))
    return draftAlong(site, route, { ...cooling, isStrict: true }, random);
  const stations = spaceStations(draft, site);
  return stations.length > 0 ? annealed(site, { ...draft, stations }, cooling, random) : draft;
}
