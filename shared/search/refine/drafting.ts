// From a route to an annealed draft.
import type { Random } from '../../base/random';
import { endBendsOf } from '../part/part-problem';
import type { Draft, PricedDraft } from '../plan/draft';
import { fitRoute, MANY_CURVES } from '../plan/fit-route';
import type { Route } from '../plan/route';
import { placeFor } from '../plan/station-places';
import { isHeldClose } from '../space/course';
import type { SearchSpace } from '../space/search-space';
import { anneal, isSpoilt, type Cooling } from './anneal';
import { placeStations } from './place-stations';
import { PricedLine } from './priced-line';

/** A route's levels are rough, and the bands move only so far in one go. */
const FIRST_RECENTRINGS = 4;

export function lineAlong(space: SearchSpace, route: Route): PricedLine {
  const curves = isHeldClose(space.course) ? MANY_CURVES : undefined;
  // A plan that is first annealed without its stations drifts off them, and may only loop back.
  const stations = space.problem.stations.map((station) => placeFor(station, space.problem.rules));
  const line = new PricedLine(space, {
    ...fitRoute(route, space.limits, endBendsOf(space), curves),
    stations,
  });
  for (let round = 0; round < FIRST_RECENTRINGS; round++) line.recentre();
  return line;
}

export function annealed(
  space: SearchSpace,
  draft: Draft,
  cooling: Cooling,
  random: Random,
  gradient?: number,
): PricedDraft {
  const line = new PricedLine(space, draft, gradient);
  anneal(line, space, cooling, random);
  return line.toDraft();
}

export function draftAlong(space: SearchSpace, route: Route, cooling: Cooling, random: Random): PricedDraft {
  const line = lineAlong(space, route);
  const rough = line.cost();
  anneal(line, space, cooling, random);
  const draft = line.toDraft();
  if (!cooling.isStrict && isSpoilt(rough, draft.estimate))
    return draftAlong(space, route, { ...cooling, isStrict: true }, random);
  const stations = placeStations(draft, space);
  return stations.length > 0 ? annealed(space, { ...draft, stations }, cooling, random) : draft;
}
