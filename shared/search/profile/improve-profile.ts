// Improves a profile in rounds. Each offers every vertex a few other places and takes the cheapest whole profile
// among them, so a long climb at the ruling gradient can move as one.
import type { Profile } from '../../alignment/profile';
import { lerp } from '../../base/geometry';
import type { Random } from '../../base/random';
import { LENGTH_MARGIN, nearestStep } from '../request/design-limits';
import { isStopped } from '../space/search-space';
import { cheapestProfile } from './cheapest-profile';
import { gradeChangeAt, gradientOf, withoutIdleVertices, type Vertex } from './grade-line';
import { costOfProfile } from './grade-lines';
import type { ProfileProblem } from './profile-problem';
import { roomAt } from './span';

/** The size of the changes in level shrinks between these, in metres. */
const COARSEST = 1.6;
const FINEST = 0.04;
/** A change in chainage is this many times one in level. */
const CHAINAGE_PER_LEVEL = 70;

/** Even a stopped search does these, which is usually enough for a legal profile. */
const LEAST_ROUNDS = 2;

/** A wide round has a layer about every `spacing` metres, and its grade lines may pass over `skips` of them. */
const WIDE = { spacing: 280, skips: 5, everyRounds: 3, share: 0.7, levelsPerSize: 1.2 };

function withEnds(
  vertices: readonly Vertex[],
  options: (vertex: Vertex, index: number) => Vertex[],
): Vertex[][] {
  return vertices.map((vertex, index) =>
    index === 0 || index === vertices.length - 1 ? [vertex] : options(vertex, index),
  );
}

function raised({ chainage, level }: Vertex, rises: readonly number[]): Vertex[] {
  return rises.map((rise) => ({ chainage, level: level + rise }));
}

/** The point about this share of the way along a grade line, on a step of chainage if there are any. */
function pointOn(from: Vertex, to: Vertex, share: number, step: number | undefined): Vertex {
  const chainage = nearestStep(lerp(from.chainage, to.chainage, share), step);
  const exactShare = step ? (chainage - from.chainage) / (to.chainage - from.chainage) : share;
  return { chainage, level: lerp(from.level, to.level, exactShare) };
}

function levelOptions(vertices: readonly Vertex[], size: number): Vertex[][] {
  const rises = [0, -1, 1, -2, 2, -3, 3].map((steps) => steps * size);
  return withEnds(vertices, (vertex) => raised(vertex, rises));
}

/** Each vertex may slide along either of its grade lines, or move with its neighbours at its own level. */
function chainageOptions(vertices: readonly Vertex[], shift: number, step?: number): Vertex[][] {
  return withEnds(vertices, (vertex, index) => {
    const shifts = [-1, 1].map((way) =>
      step ? nearestStep(vertex.chainage + way * (shift + step / 2), step) - vertex.chainage : way * shift,
    );
    const gradients = [gradientOf(vertices[index - 1]!, vertex), gradientOf(vertex, vertices[index + 1]!), 0];
    const moved = gradients.flatMap((gradient) =>
      shifts.map((along) => ({
        chainage: nearestStep(vertex.chainage + along, step),
        level: vertex.level + gradient * along,
      })),
    );
    return [vertex, ...moved];
  });
}

/** A new layer lies on every grade line. Where it has no room, it can take the place of a neighbour. */
function structureOptions(
  vertices: readonly Vertex[],
  size: number,
  shortest: number,
  random: Random,
  step?: number,
): Vertex[][] {
  const rises = [0, -size, size];
  return withEnds(vertices, (vertex) => raised(vertex, rises)).flatMap((layer, index) => {
    const [from, to] = [vertices[index]!, vertices[index + 1]];
    if (!to) return [layer];
    const margin = Math.min(0.5, shortest / (to.chainage - from.chainage));
    const share = margin < 0.5 ? random.between(margin, 1 - margin) : random.between(0.2, 0.8);
    return [layer, raised(pointOn(from, to, share, step), rises)];
  });
}

/**
 * Where vertices are dear, a better profile may share none with this one. So layers lie all along it, with levels on
 * one grid, between which a grade line can be level.
 */
function wideOptions(
  vertices: readonly Vertex[],
  levelStep: number,
  random: Random,
  step?: number,
): Vertex[][] {
  const datum = random.between(0, levelStep);
  const around = (vertex: Vertex): Vertex[] => {
    const outer = random.next() < 0.5 ? -1 : 2;
    const under = datum + Math.floor((vertex.level - datum) / levelStep) * levelStep;
    return [
      vertex,
      ...[0, 1, outer].map((steps) => ({ chainage: vertex.chainage, level: under + steps * levelStep })),
    ];
  };
  return withEnds(vertices, around).flatMap((layer, index) => {
    const [from, to] = [vertices[index]!, vertices[index + 1] ?? vertices[index]!];
    const count = Math.floor((to.chainage - from.chainage) / WIDE.spacing + random.next());
    const added = Array.from({ length: count }, (_, place) => {
      const share = (place + random.between(0.1, 0.9)) / count;
      return around(pointOn(from, to, share, step));
    });
    return [layer, ...added];
  });
}

/** A vertex may also take the level of either neighbour, since a level grade line is no reversal. */
function withLevelLines(layers: Vertex[][], vertices: readonly Vertex[]): Vertex[][] {
  return withEnds(vertices, ({ chainage }, index) => [
    ...layers[index]!,
    ...[index - 1, index + 1].map((other) => ({ chainage, level: vertices[other]!.level })),
  ]);
}

/**
 * Between two tunnels that drain away from each other, the only legal way may be a level grade line with the
 * sharpest change at each end, which no random step would hit exactly. So each gentle grade line is offered that.
 */
function levelledOptions(vertices: readonly Vertex[], change: number): Vertex[][] {
  const layers = withEnds(vertices, (vertex) => [vertex]);
  for (let first = 1; first + 2 < vertices.length; first++) {
    const [from, to] = [vertices[first]!, vertices[first + 1]!];
    if (Math.abs(gradientOf(from, to)) > change / 2) continue;
    for (const { level } of [from, to]) {
      for (const [edge, way] of [
        [first, -1],
        [first + 1, 1],
      ] as const) {
        const { chainage } = vertices[edge]!;
        layers[edge]!.push({ chainage, level });
        const next = vertices[edge + way]!;
        const rise = change * Math.abs(next.chainage - chainage);
        if (vertices[edge + 2 * way]) layers[edge + way]!.push(...raised({ ...next, level }, [-rise, rise]));
      }
    }
  }
  return layers;
}

/** `coarsest` is the size of the first changes in level. */
export function improveProfile(
  task: ProfileProblem,
  first: Vertex[],
  rounds: number,
  random: Random,
  coarsest = COARSEST,
): Vertex[] {
  const shortest = task.constraints.limits.gradeLength + LENGTH_MARGIN;
  const { isCalm } = task.objective;
  const step = task.constraints.limits.steps?.chainage;
  let vertices = first;
  const choose = (layers: Vertex[][], skips: number): void => {
    const found = cheapestProfile(task, layers, skips) ?? vertices;
    if (!isCalm) vertices = found;
    else if (costOfProfile(task, found) <= costOfProfile(task, vertices))
      vertices = withoutIdleVertices(found);
  };
  for (let round = 0; round < rounds && (round < LEAST_ROUNDS || !isStopped(task.space)); round++) {
    const size = (): number => coarsest * (FINEST / coarsest) ** (round / rounds) * random.between(0.5, 1.3);
    if (isCalm && round % WIDE.everyRounds === 0 && round < WIDE.share * rounds)
      choose(wideOptions(vertices, WIDE.levelsPerSize * size(), random, step), WIDE.skips);
    const levels = levelOptions(vertices, size());
    choose(isCalm ? withLevelLines(levels, vertices) : levels, 0);
    choose(chainageOptions(vertices, CHAINAGE_PER_LEVEL * size(), step), 0);
    if (round >= rounds / 6) choose(structureOptions(vertices, size(), shortest, random, step), 3);
  }
  const { minTunnelGradient = 0 } = task.space.problem.rules;
  const { gradeChange } = task.constraints.limits;
  if (2 * minTunnelGradient > gradeChange) choose(levelledOptions(vertices, gradeChange), 0);
  return withoutIdleVertices(vertices);
}

/** The whole profile, with the shortest vertical curve that the limits allow at each new vertex. */
export function wholeProfile(
  vertices: readonly Vertex[],
  { constraints: { span, limits } }: ProfileProblem,
): Profile {
  const inner = vertices.slice(1, -1).map(({ chainage, level }, index) => ({
    chainage,
    level,
    curveLength: Math.min(
      limits.verticalCurveFor(gradeChangeAt(vertices, index + 1)),
      Math.max(0, roomAt(span, chainage)),
    ),
  }));
  return [...span.before, ...inner, ...span.after];
}
