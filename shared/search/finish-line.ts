import { ProfileCurve } from '../alignment/profile';
import { evaluate } from '../project/evaluation';
import type { Random } from '../random';
import { stationSiteOf } from '../rules/checks/stations';
import type { Ground } from '../terrain/ground';
import { planOf } from './plan/bends';
import { DraftCurve, type Draft } from './plan/draft';
import { firstProfile } from './profile/first-profile';
import { improveProfile, withVerticalCurves } from './profile/improve-profile';
import { LongSection } from './profile/long-section';
import { addRemedies } from './profile/remedies';
import type { FoundLine } from './search';
import type { Site } from './site/site';

export interface FinishedLine extends FoundLine {
  /** The rise that the plan is too short for, in metres. */
  shortfall: number;
}

const MOST_REMEDIES = 4;

export function isLegal(line: FoundLine): boolean {
  return line.evaluation.violations.length === 0;
}

export function cheapestLegal(lines: readonly FinishedLine[]): FinishedLine[] {
  return lines.filter(isLegal).sort((a, b) => a.evaluation.cost - b.evaluation.cost);
}

/** Gives a draft its exact profile on the exact ground, and has the one evaluator judge it. */
export function finishLine(
  site: Site,
  ground: Ground,
  draft: Draft,
  rounds: number,
  random: Random,
): FinishedLine {
  const { limits, problem } = site;
  const plan = planOf(draft.bends, limits);
  const section = new LongSection(site, plan, ground);
  const drafted = new DraftCurve(draft, limits);
  for (const station of draft.stations) {
    section.gradientLimits.restrict(drafted.stretchOf(station), stationSiteOf(problem.rules).gradient);
  }

  let guide: { levelAt(chainage: number): number } = drafted;
  for (let remedies = 0; ; remedies++) {
    const { vertices, shortfall } = firstProfile(section, guide);
    const profile = withVerticalCurves(
      shortfall > 0 ? vertices : improveProfile(section, vertices, rounds, random),
      limits,
    );
    const line = {
      alignment: { plan, profile },
      evaluation: evaluate({ plan, profile }, problem, ground),
      shortfall,
    };
    if (shortfall > 0 || remedies === MOST_REMEDIES || !addRemedies(section, line)) return line;
    guide = new ProfileCurve(profile);
  }
}
