import { chainElements, endOf, planLength } from '../../shared/alignment/plan';
import { resolveSection, resolveTrain } from '../../shared/document/written-costs';
import { evaluate } from '../../shared/evaluation/evaluation';
import { DEFAULT_BELL } from '../../shared/problem/prices';

/** A whole `Problem`: the bell, no rules and no zones, but for what is given. */
export function problemFor(changes) {
  return {
    rules: {},
    costs: DEFAULT_BELL,
    section: resolveSection(),
    train: resolveTrain(),
    ...{ zones: [], pricedZones: [], waters: [], crossings: [], stations: [], vias: [], corridors: [] },
    ...changes,
  };
}

/** Ground given by a formula, exact everywhere. */
export function groundFrom(heightAt, cellSize = 10) {
  return { bounds: { west: -1e5, south: -1e5, east: 1e5, north: 1e5 }, cellSize, heightAt };
}

export const straight = (length) => [{ length, startCurvature: 0, endCurvature: 0 }];

/** Clothoid, arc and clothoid; a positive radius turns left. */
export const curve = (radius, arc, transition) =>
  [
    { length: transition, startCurvature: 0, endCurvature: 1 / radius },
    { length: arc, startCurvature: 1 / radius, endCurvature: 1 / radius },
    { length: transition, startCurvature: 1 / radius, endCurvature: 0 },
  ].filter(({ length }) => length > 0);

/** A line from `start`, heading east by default. Vertices are `[chainage, level, curveLength]`; `'end'` is its length. */
export function lineOf(
  shapes,
  vertices = [
    [0, 0],
    ['end', 0],
  ],
  start = { x: 0, y: 0, heading: 0 },
) {
  const plan = chainElements(start, shapes.flat());
  const profile = vertices.map(([chainage, level, curveLength = 0]) => ({
    chainage: chainage === 'end' ? planLength(plan) : chainage,
    level,
    curveLength,
  }));
  return { plan, profile };
}

export function endsOf({ plan, profile }) {
  const end = ({ x, y }, { level }) => ({ x, y, level });
  return { from: end(plan[0].start, profile[0]), to: end(endOf(plan.at(-1)), profile.at(-1)) };
}

/** Evaluates a line between its own ends. */
export function evaluateOn(heightAt, alignment, changes = {}) {
  return evaluate(alignment, problemFor({ ...endsOf(alignment), ...changes }), groundFrom(heightAt));
}

export const rectangle = (west, south, east, north) => [
  { x: west, y: south },
  { x: east, y: south },
  { x: east, y: north },
  { x: west, y: north },
];
