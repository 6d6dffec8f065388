import { lengthOf, overlapOf, type Stretch } from '../alignment/chainage';
import { greatestIn, leastIn, type SampledLine, type SampleRun } from '../alignment/sampled-line';
import { isValleyFloor } from '../land/valley-floor';
import { CUTTING_DEPTH, TOLERANCE, tunnelDepthOf, type Limits } from '../rules/rules';
import type { CheckedLine } from './context';
import { tooSteep } from './profile';
import { violation, type Violation } from './violation';

function* tooFlat(rule: string, line: SampledLine, within: SampleRun[], least: number): Iterable<Violation> {
  const steepness = (index: number): number => Math.abs(line.gradeLineAt(index));
  for (const stretch of within) {
    for (const run of line.runsWhere((index) => steepness(index) < least - TOLERANCE.gradient, stretch)) {
      yield violation(rule, run, leastIn(run, steepness), least);
    }
  }
}

function isDeep(line: SampledLine, limits: Limits, index: number): boolean {
  return line.height[index]! < -tunnelDepthOf(limits) - TOLERANCE.heightOverGround;
}

function tunnelsOf({ structures }: CheckedLine): Stretch[] {
  return structures.filter(({ kind }) => kind === 'tunnel');
}

/** A test of whether a sample lies in a tunnel. */
function inTunnel(checked: CheckedLine): (index: number) => boolean {
  const marks = new Uint8Array(checked.line.count);
  for (const tunnel of tunnelsOf(checked)) {
    const { first, end } = checked.line.runOver(tunnel);
    marks.fill(1, first, end);
  }
  return (index) => marks[index] === 1;
}

export function* checkTunnelDrainage(checked: CheckedLine, limits: Limits): Iterable<Violation> {
  const { line } = checked;
  if (limits.minTunnelGradient) {
    const deep = line.runsWhere((index) => isDeep(line, limits, index));
    yield* tooFlat('minTunnelGradient', line, deep, limits.minTunnelGradient);
  }
  if (!limits.noTunnelSag) return;
  for (const tunnel of tunnelsOf(checked)) {
    // Water that cannot run out at either portal stands as deep as this.
    const run = line.runOver(tunnel);
    const brim = line.level.slice(run.first, run.end);
    for (let index = brim.length - 2; index >= 0; index--)
      brim[index] = Math.max(brim[index]!, brim[index + 1]!);
    let highest = -Infinity;
    for (let index = 0; index < brim.length; index++) {
      highest = Math.max(highest, line.level[run.first + index]!);
      brim[index] = Math.min(brim[index]!, highest);
    }
    const depth = (index: number): number => brim[index - run.first]! - line.level[index]!;
    for (const pond of line.runsWhere((index) => depth(index) > TOLERANCE.length, run)) {
      yield violation('noTunnelSag', pond, greatestIn(pond, depth), 0);
    }
  }
}

/** Price and least lengths carry a tunnel past `tunnelDepth`, where its least gradient is only advice. */
export function* checkShallowTunnelDrainage(checked: CheckedLine, limits: Limits): Iterable<Violation> {
  const { line } = checked;
  if (!limits.minTunnelGradient) return;
  const covered = inTunnel(checked);
  const shallow = line.runsWhere((index) => covered(index) && line.height[index]! >= -tunnelDepthOf(limits));
  yield* tooFlat('minTunnelGradient', line, shallow, limits.minTunnelGradient);
}

export function* checkLongTunnels(checked: CheckedLine, limits: Limits): Iterable<Violation> {
  const { longTunnelGradient = [] } = limits;
  const ruling = checked.problem.rules.maxGradient ?? limits.maxGradient;
  if (ruling === undefined) return;
  for (const tunnel of tunnelsOf(checked)) {
    const factors = longTunnelGradient.filter(({ length }) => lengthOf(tunnel) > length);
    if (factors.length === 0) continue;
    const limit = ruling * Math.min(...factors.map(({ factor }) => factor));
    yield* tooSteep('longTunnelGradient', checked.line, limits, limit, checked.line.runOver(tunnel));
  }
}

export function* checkStructureSizes({ line, structures }: CheckedLine, limits: Limits): Iterable<Violation> {
  for (const structure of structures) {
    const rule = structure.kind === 'tunnel' ? 'maxTunnelLength' : 'maxBridgeLength';
    const limit = limits[rule] ?? Infinity;
    const built = overlapOf(structure, { from: 0, to: line.length });
    if (lengthOf(built) > limit + TOLERANCE.length) yield violation(rule, built, lengthOf(built), limit);
  }
  const { maxBridgeHeight } = limits;
  if (maxBridgeHeight === undefined) return;
  const height = (index: number): number => line.height[index]!;
  for (const run of line.runsWhere((index) => height(index) > maxBridgeHeight + TOLERANCE.heightOverGround)) {
    yield violation('maxBridgeHeight', run, greatestIn(run, height), maxBridgeHeight);
  }
}

export function* checkCuttings(checked: CheckedLine, limits: Limits): Iterable<Violation> {
  const { line } = checked;
  const { minCuttingGradient, longCuttingLength = 0 } = limits;
  if (!minCuttingGradient) return;
  const covered = inTunnel(checked);
  const cuttings = line
    .runsWhere((index) => line.height[index]! < -CUTTING_DEPTH && !covered(index))
    .filter((cutting) => lengthOf(cutting) > longCuttingLength);
  yield* tooFlat('minCuttingGradient', line, cuttings, minCuttingGradient);
}

export function* checkValleyFloors(checked: CheckedLine, limits: Limits): Iterable<Violation> {
  const { line, ground } = checked;
  const { minEmbankmentHeight } = limits;
  if (minEmbankmentHeight === undefined) return;
  const covered = inTunnel(checked);
  const height = (index: number): number => line.height[index]!;
  const floods = (index: number): boolean =>
    height(index) < minEmbankmentHeight - TOLERANCE.heightOverGround &&
    !covered(index) &&
    isValleyFloor(ground, line.x[index]!, line.y[index]!, line.ground[index]);
  for (const run of line.runsWhere(floods)) {
    yield violation('minEmbankmentHeight', run, leastIn(run, height), minEmbankmentHeight);
  }
}
