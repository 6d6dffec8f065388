import type { Stretch } from '../../alignment/chainage';
import type { Plan } from '../../alignment/plan';
import { ProfileCurve } from '../../alignment/profile';
import { SampledLine } from '../../alignment/sampled-line';
import { stationLimitsOf } from '../../check/stations';
import type { Violation } from '../../check/violation';
import { evaluate } from '../../evaluation/evaluation';
import { carriedOver, faultsOf, mapBackFrom, rejoinedPlan, spanOf } from '../part/part';
import { stationsOn } from '../part/stations-on';
import { planOf } from '../plan/bends';
import { DraftCurve, type Draft } from '../plan/draft';
import { cheapestLevels } from '../profile/cheapest-levels';
import { firstProfile, vertexAfterJoin } from '../profile/first-profile';
import { improveProfile, wholeProfile } from '../profile/improve-profile';
import { LongSection, type Vertex } from '../profile/long-section';
import { regraded } from '../profile/regrade';
import { addRemedies } from '../profile/remedies';
import { needsNewPlan } from '../request/plan-faults';
import type { FoundLine } from '../request/search';
import type { TaskContext } from '../space/search-space';

export interface FinishedLine extends FoundLine {
  /** The violations that the search answers for: all, unless it was given a line with some elsewhere. */
  faults: Violation[];
  /** The rise that the plan is too short for, in metres. */
  shortfall: number;
}

const MOST_REMEDIES = 4;

/** The rules that leave a gap among the legal gradients or levels, where small changes of a profile come to rest. */
const RULES_WITH_GAPS = [
  'minTunnelGradient',
  'minCuttingGradient',
  'minEmbankmentHeight',
  'crossingClearance',
  'maxGradeChange',
  'minVerticalRadius',
  'noTunnelSag',
];

function isStuck({ gradientLimits }: LongSection, faults: readonly Violation[]): boolean {
  const isHopeless = (fault: Violation): boolean =>
    needsNewPlan(fault) ||
    (fault.rule === 'minTunnelGradient' && gradientLimits.between(fault.from, fault.to) < fault.limit);
  return faults.some(({ rule }) => RULES_WITH_GAPS.includes(rule)) && !faults.some(isHopeless);
}

export function isLegal(line: FinishedLine): boolean {
  return line.faults.length === 0;
}

export function cheapestLegal(lines: readonly FinishedLine[]): FinishedLine[] {
  return lines.filter(isLegal).sort((a, b) => a.evaluation.cost - b.evaluation.cost);
}

/** `plan` is that of the whole line. */
function sectionOf({ space, ground }: TaskContext, plan: Plan, stations: readonly Stretch[]): LongSection {
  const { problem, part, course } = space;
  const section = new LongSection(space, plan, ground, part && spanOf(part, plan));
  for (const station of stations)
    section.gradientLimits.restrict(station, stationLimitsOf(problem.rules).gradient);
  if (!part) return section;
  section.force(carriedOver(part, plan).works ?? []);
  if (course?.tolerance !== undefined) {
    const [old, back] = [new ProfileCurve(part.line.profile), mapBackFrom(part, plan)];
    section.stayCloseTo({ levelAt: (chainage) => old.levelAt(back(chainage)) });
  }
  return section;
}

/** Solves the exact profile on the exact ground, and has the one evaluator judge the line. */
function solved(
  { space, ground, random }: TaskContext,
  section: LongSection,
  first: ReturnType<typeof firstProfile>,
  rounds: number,
): FinishedLine {
  const { problem, part } = space;
  const { plan } = section.line.alignment;
  let isRegraded = false;
  for (let remedies = 0, { vertices, shortfall } = first; ; remedies++) {
    const profile = wholeProfile(
      shortfall > 0 ? vertices : improveProfile(section, vertices, rounds, random),
      section,
    );
    const alignment = { plan, profile, ...(part && carriedOver(part, plan)) };
    const evaluation = evaluate(alignment, part?.whole ?? problem, ground);
    const faults = part ? faultsOf(part, plan, evaluation.violations) : evaluation.violations;
    const line = { alignment, evaluation, faults, shortfall };
    if (shortfall > 0 || remedies === MOST_REMEDIES) return line;
    if (addRemedies(section, line, faults)) {
      ({ vertices, shortfall } = firstProfile(section, new ProfileCurve(profile)));
    } else if (!isRegraded && isStuck(section, faults)) {
      [vertices, isRegraded] = [regraded(section, new ProfileCurve(profile)), true];
    } else {
      return line;
    }
  }
}

/** `vertices` are those of a profile that nearly suits the draft already. */
export function finishLine(
  context: TaskContext,
  draft: Draft,
  rounds: number,
  vertices?: readonly Vertex[],
): FinishedLine {
  const { limits, part } = context.space;
  const plan = planOf(draft.bends, limits);
  const drafted = new DraftCurve(draft, limits);
  const start = part?.stretch.from ?? 0;
  const stations = draft.stations
    .map((station) => drafted.stretchOf(station))
    .map(({ from, to }) => ({ from: start + from, to: start + to }));
  const section = sectionOf(context, part ? rejoinedPlan(part, plan) : plan, stations);
  const guide = vertices
    ? new ProfileCurve(vertices.map((vertex) => ({ ...vertex, curveLength: 0 })))
    : { levelAt: (chainage: number) => drafted.levelAt(chainage - start) };
  return solved(context, section, firstProfile(section, guide, vertices), rounds);
}

/** A new profile for the space's part, on its own plan: from the profile that it has, or afresh. */
export function reprofile(context: TaskContext, afresh: boolean, rounds: number): FinishedLine {
  const { limits, part } = context.space;
  const { line, whole } = part!;
  const section = sectionOf(
    context,
    line.plan,
    stationsOn(new SampledLine(line, { heightAt: () => 0 }), whole),
  );
  const { span } = section;
  if (afresh) {
    const guide = cheapestLevels(
      section,
      vertexAfterJoin(span, 1, limits),
      vertexAfterJoin(span, -1, limits),
    );
    return solved(context, section, firstProfile(section, guide), rounds);
  }
  const inner = line.profile.slice(span.before.length, -span.after.length);
  return solved(
    context,
    section,
    { vertices: [span.before.at(-1)!, ...inner, span.after[0]!], shortfall: 0 },
    rounds,
  );
}
