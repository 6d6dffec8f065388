import type { Alignment } from '../alignment/alignment';
import { endOf } from '../alignment/plan';
import { ringsContain } from '../alignment/trace';
import { boundsOf } from '../base/bounds';
import { distance, headingOfBearing, type Point } from '../base/geometry';
import { landWithin } from '../land/map/land-near';
import type { LineEnd, Problem } from '../problem/problem';
import { resolveRules } from '../rules/resolve-rules';
import { fromUnit } from '../rules/units';
import type { Ground } from '../terrain/ground';
import { InputError } from '../text/input-error';
import { type Message, say } from '../text/message';
import { DEFAULT_STATION_TOLERANCE, DEFAULT_VIA_LEVEL_TOLERANCE, DEFAULT_VIA_TOLERANCE } from './features';
import { harmlessWork } from '../works/harm';
import { assertOrderIsClear, stopsInOrder, type StopFeature } from './listed-stops';
import type { Project } from './project';
import { resolveLand } from './resolve-land';
import { resolveCosts, resolveSection } from './written-costs';
import { resolveShape } from './written-shape';
import { resolveOperation } from './written-traffic';

type EndName = 'from' | 'to';

const END_TITLES = { from: say('ends.from'), to: say('ends.to') };
const LEAST_DISTANCE = 1;

function describe(name: EndName, { x, y }: Point): Message {
  return say('ends.at', { end: END_TITLES[name], x: Number(x.toFixed(6)), y: Number(y.toFixed(6)) });
}

/** A place without a height is in a void, and not past the edge, if there is ground on two opposite sides. */
function isEnclosed(ground: Ground, { x, y }: Point): boolean {
  const { west, south, east, north } = ground.bounds;
  const finds = (toX: number, toY: number): boolean => {
    for (let share = 1; share > 1e-6; share *= 0.95) {
      if (!Number.isNaN(ground.heightAt(x + (toX - x) * share, y + (toY - y) * share))) return true;
    }
    return false;
  };
  return (finds(west, y) && finds(east, y)) || (finds(x, south) && finds(x, north));
}

function whyNoHeight(name: EndName, point: Point, ground: Ground): Message {
  const { west, south, east, north } = ground.bounds;
  const within = (x: number, y: number): boolean => x >= west && x <= east && y >= south && y <= north;
  const span = say('ends.span', {
    west: Math.round(west),
    east: Math.round(east),
    south: Math.round(south),
    north: Math.round(north),
  });
  const end = describe(name, point);
  if (within(point.x, point.y) && isEnclosed(ground, point)) {
    return say('ends.onVoid', { end });
  }
  const nearOrigin = Math.hypot(Math.max(west, -east, 0), Math.max(south, -north, 0)) < 1000;
  if (Math.abs(point.x) <= 180 && Math.abs(point.y) <= 180 && !nearOrigin) {
    return say('ends.inDegrees', { end, span });
  }
  const swapped = !Number.isNaN(ground.heightAt(point.y, point.x));
  if (within(point.x, point.y) && !swapped) {
    return say('unmet.offTerrain', { place: end });
  }
  return say('ends.offTerrain', { end, span, remedy: swapped ? say('ends.swap') : say('ends.move') });
}

export function groundedEnd(name: EndName, project: Project, ground: Ground): LineEnd {
  const written = project[name];
  if (!written) throw new InputError(say('ends.notSet', { end: END_TITLES[name] }));
  const [x, y, level] = written;
  const height = ground.heightAt(x, y);
  if (Number.isNaN(height)) throw new InputError(whyNoHeight(name, { x, y }, ground));
  return { x, y, level: level ?? height };
}

function joined(end: LineEnd, name: EndName, project: Project): LineEnd {
  const { bearing, gradient } = project.joins?.[name] ?? {};
  return {
    ...end,
    ...(bearing !== undefined && { heading: headingOfBearing(bearing) }),
    ...(gradient !== undefined && { gradient: fromUnit(gradient, '‰') }),
  };
}

function problemBetween(from: LineEnd, to: LineEnd, project: Project, ground: Ground): Problem {
  if (project.avoid ?? project.imports)
    throw new Error('The files that the project imports have not been read.');
  const [costs, section] = [resolveCosts(project.costs), resolveSection(project.section)];
  const shape = resolveShape(project);
  assertOrderIsClear(project);
  const listed = project.stopOrder === 'listed' && stopsInOrder(project, { from, to });
  const turnOf = (stop: StopFeature) => listed && { turn: listed.indexOf(stop) };
  return {
    ...(shape && { shape }),
    from: joined(from, 'from', project),
    to: joined(to, 'to', project),
    rules: resolveRules(project.rules),
    costs,
    section,
    ...resolveOperation(project, section),
    ...resolveLand(project, ground, costs, section),
    stations: project.stations.map((station) => {
      const {
        name,
        x,
        y,
        length,
        level,
        tracks,
        price,
        anyGround,
        tolerance = DEFAULT_STATION_TOLERANCE,
      } = station;
      return { name, x, y, length, level, tracks, price, anyGround, tolerance, ...turnOf(station) };
    }),
    vias: project.vias.map((via) => {
      const { name, x, y, level } = via;
      const { tolerance = DEFAULT_VIA_TOLERANCE, levelTolerance = DEFAULT_VIA_LEVEL_TOLERANCE } = via;
      return { name, x, y, tolerance, level, levelTolerance, ...turnOf(via) };
    }),
  };
}

/** What the search must solve. Ends that no line could join are an `InputError`. */
export function resolveProblem(project: Project, ground: Ground): Problem {
  const problem = problemBetween(
    groundedEnd('from', project, ground),
    groundedEnd('to', project, ground),
    project,
    ground,
  );
  if (distance(problem.from, problem.to) < LEAST_DISTANCE) {
    throw new InputError(say('ends.same'));
  }
  for (const name of ['from', 'to'] as const) {
    const end = problem[name];
    const { zones, waters } = landWithin(problem, boundsOf([end])!);
    const height = end.level - ground.heightAt(end.x, end.y);
    const zone = zones.find(
      ({ rings, above = Infinity, below = Infinity }) =>
        harmlessWork({ above, below }, height) === undefined && ringsContain(rings, end),
    );
    if (zone) {
      throw new InputError(say('unmet.inZone', { place: describe(name, end), name: zone.name }));
    }
    const water = waters.find(
      ({ rings, level = ground.heightAt(end.x, end.y), clearance }) =>
        end.level < level + clearance && ringsContain(rings, end),
    );
    if (water) {
      throw new InputError(say('ends.inWater', { end: describe(name, end), name: water.name }));
    }
  }
  return problem;
}

/** An end that the project leaves out is the line's own. */
export function endsForLine(
  project: Project,
  ground: Ground,
  { plan, profile }: Alignment,
): [LineEnd, LineEnd] {
  const end = (name: EndName, { x, y }: Point, level: number): LineEnd => {
    const written = project[name];
    if (!written) return { x, y, level };
    const [east, north, given] = written;
    // An end off the terrain is a fault of the line if the line goes there too, and else of the project.
    const reached = given !== undefined && distance({ x: east, y: north }, { x, y }) < LEAST_DISTANCE;
    return reached ? { x: east, y: north, level: given } : groundedEnd(name, project, ground);
  };
  return [
    end('from', plan[0]!.start, profile[0]!.level),
    end('to', endOf(plan.at(-1)!), profile.at(-1)!.level),
  ];
}

/** What a given line is judged against. An end in a zone is no error here: the checker reports it. */
export function problemForLine(project: Project, ground: Ground, alignment: Alignment): Problem {
  return problemBetween(...endsForLine(project, ground, alignment), project, ground);
}
