// What the designer has asked that cannot all be had, as far as that is plain without a search.
import { min } from 'd3-array';
import { ringsContain } from '../../alignment/trace';
import { distance, FULL_TURN, type Point } from '../../base/geometry';
import type { Zone } from '../../land/land';
import { isPlainZone } from '../../land/claims';
import type { Problem, Via } from '../../problem/problem';
import { TOLERANCE } from '../../rules/rules';
import type { Ground } from '../../terrain/ground';
import { InputError } from '../../text/input-error';
import { type Message, sentences, say } from '../../text/message';
import { withMessage } from '../../text/said';
import { designLimits } from '../request/design-limits';
import type { Conflict } from '../request/search';
import { lengthText, rounded } from '../request/wording';
import { stopsOf, type Stop } from '../space/search-window';
import { strayRiverEdits } from './stray-river-edits';

/** A climb between two set levels may take a detour; past the greatest, the search would not find one. */
const DETOUR = { usual: 1.5, greatest: 8, spirals: 10_000 };
const PROBES = { rings: 6, spokes: 24 };

const blocking = ({ x, y }: Point, said: Message): Conflict => ({
  ...withMessage(said),
  blocking: true,
  at: { x, y },
});
const within = (zones: readonly Zone[], point: Point): Zone | undefined =>
  zones.find(({ rings }) => ringsContain(rings, point));

/** Points spread over all that is within a stop's tolerance, its middle first. */
function placesOf({ x, y, tolerance }: Stop): Point[] {
  return Array.from({ length: 1 + PROBES.rings * PROBES.spokes }, (_, index) => {
    const radius = (tolerance * Math.ceil(index / PROBES.spokes)) / PROBES.rings;
    const angle = (FULL_TURN * index) / PROBES.spokes;
    return { x: x + radius * Math.cos(angle), y: y + radius * Math.sin(angle) };
  });
}

function* unreachable(stop: Stop, title: Message, problem: Problem, ground: Ground): Iterable<Conflict> {
  const grounded = placesOf(stop).filter(({ x, y }) => !Number.isNaN(ground.heightAt(x, y)));
  const inCorridor = grounded.filter(
    (place) => problem.corridors.length === 0 || within(problem.corridors, place),
  );
  const closedZones = problem.zones.filter(({ above, below }) => isPlainZone({ above, below }));
  if (grounded.length === 0) {
    yield blocking(stop, say('unmet.offTerrain', { place: title }));
  } else if (inCorridor.length === 0) {
    yield blocking(stop, say('unmet.outsideCorridor', { place: title }));
  } else if (inCorridor.every((place) => within(closedZones, place))) {
    const { name } = within(closedZones, inCorridor[0]!)!;
    yield blocking(stop, say('unmet.inZone', { place: title, name }));
  }
}

function* unreachableLevel(via: Via, problem: Problem, ground: Ground): Iterable<Conflict> {
  const { level, levelTolerance, name } = via;
  const places = placesOf(via)
    .map((place) => ({ ...place, height: ground.heightAt(place.x, place.y) }))
    .filter(({ height }) => !Number.isNaN(height));
  if (level === undefined || places.length === 0) return;
  const title = say('place.via', { name });
  const overGround = level - Math.max(...places.map(({ height }) => height));
  const { maxBridgeHeight = Infinity } = problem.rules;
  if (overGround - levelTolerance > maxBridgeHeight) {
    yield blocking(
      via,
      say('unmet.tooHigh', {
        place: title,
        height: lengthText(overGround),
        limit: lengthText(maxBridgeHeight),
      }),
    );
  }
  const water = problem.waters.find((each) =>
    places.every(
      (place) =>
        ringsContain(each.rings, place) &&
        level + levelTolerance < (each.level ?? place.height) + each.clearance,
    ),
  );
  if (water) yield blocking(via, say('unmet.tooLow', { place: title, name: water.name }));
}

function* faultyEnds(problem: Problem): Iterable<Conflict> {
  const { corridors, rules } = problem;
  for (const name of ['from', 'to'] as const) {
    const end = problem[name];
    if (corridors.length > 0 && !within(corridors, end)) {
      yield blocking(end, say('unmet.outsideCorridor', { place: say('place.end', { end: name }) }));
    }
    const [steepness, ruling] = [Math.abs(end.gradient ?? 0), rules.maxGradient ?? Infinity];
    if (steepness > ruling) {
      yield blocking(
        end,
        say('unmet.steepJoin', {
          end: name,
          gradient: rounded(1000 * steepness),
          limit: rounded(1000 * ruling),
        }),
      );
    }
  }
}

/** A place without a level of its own can still be passed beneath; and an advisory limit stops nothing. */
function* aboveHighestLevel(problem: Problem, ground: Ground): Iterable<Conflict> {
  const { maxLevel = Infinity, advisory: { maxLevel: advised = Infinity } = {} } = problem.rules;
  if (Math.min(maxLevel, advised) === Infinity) return;
  const lowestGround = (stop: Stop): number | undefined =>
    min(placesOf(stop), ({ x, y }) => ground.heightAt(x, y));
  const places = [
    ...(['from', 'to'] as const).map((end) => ({
      ...problem[end],
      slack: 0,
      place: say('place.end', { end }),
      isSet: true,
    })),
    ...problem.vias.map((via) => ({
      ...via,
      level: via.level ?? lowestGround(via),
      slack: via.level === undefined ? 0 : via.levelTolerance,
      place: say('place.via', { name: via.name }),
      isSet: via.level !== undefined,
    })),
    ...problem.stations.map((station) => ({
      ...station,
      level: lowestGround(station),
      slack: 0,
      place: say('place.station', { name: station.name }),
      isSet: false,
    })),
  ];
  for (const { x, y, level = -Infinity, slack, place, isSet } of places) {
    const limit = [maxLevel, advised].find((each) => level - slack > each + TOLERANCE.length);
    if (limit === undefined) continue;
    const key =
      limit !== maxLevel ? 'unmet.overAdvisedLevel' : isSet ? 'unmet.overLevel' : 'unmet.groundOverLevel';
    const said = say(key, { place, level: Number(level.toFixed(2)), limit });
    yield { ...withMessage(said), blocking: key === 'unmet.overLevel', at: { x, y } };
  }
}

function* steepClimbs(problem: Problem): Iterable<Conflict> {
  const { gradient } = designLimits(problem.rules);
  const exact = { tolerance: 0, levelTolerance: 0 };
  const places = [
    { ...problem.from, ...exact, title: say('unmet.betweenStart') },
    ...stopsOf(problem).map((stop) => ({
      levelTolerance: 0,
      ...stop,
      title: say('quoted', { name: stop.name }),
    })),
    { ...problem.to, ...exact, title: say('unmet.betweenEnd') },
  ];
  if (problem.vias.every(({ level }) => level === undefined)) return;
  let [last, way] = [places[0]!, 0];
  for (const [index, place] of places.slice(1).entries()) {
    way += distance(places[index]!, place);
    if (place.level === undefined) continue;
    const rise = Math.abs(place.level - last.level!);
    const needed = (rise - place.levelTolerance - last.levelTolerance) / gradient;
    const room = way + place.tolerance + last.tolerance;
    if (needed > DETOUR.usual * room) {
      const isHopeless = needed > DETOUR.greatest * room + DETOUR.spirals;
      const { x, y } = place.tolerance ? place : last;
      yield {
        ...withMessage(
          say('unmet.steepClimb', {
            first: last.title,
            second: place.title,
            rise: lengthText(rise),
            length: lengthText(needed),
            gradient: rounded(1000 * gradient),
            way: lengthText(way),
            remedy: isHopeless ? say('unmet.changeLevel') : say('unmet.mustWind'),
          }),
        ),
        blocking: isHopeless,
        at: { x, y },
      };
    }
    [last, way] = [place, 0];
  }
}

export function conflictsIn(problem: Problem, ground: Ground): Conflict[] {
  return [
    ...faultyEnds(problem),
    ...problem.stations.flatMap((station) => [
      ...unreachable(station, say('place.station', { name: station.name }), problem, ground),
    ]),
    ...problem.vias.flatMap((via) => [
      ...unreachable(via, say('place.via', { name: via.name }), problem, ground),
      ...unreachableLevel(via, problem, ground),
    ]),
    ...aboveHighestLevel(problem, ground),
    ...steepClimbs(problem),
    ...strayRiverEdits(problem),
  ];
}

/** Throws if a conflict rules out any search; else gives those that the designer should know of. */
export function refuseConflicts(problem: Problem, ground: Ground): Conflict[] {
  const conflicts = conflictsIn(problem, ground);
  const messages = conflicts.flatMap((conflict) => (conflict.blocking ? [conflict.said] : []));
  if (messages.length > 0) throw new InputError(sentences(...messages));
  return conflicts;
}
