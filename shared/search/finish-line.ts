import { lastAtOrBefore } from '../alignment/chainage';
import { lerp } from '../geometry';
import { evaluate } from '../project/evaluation';
import type { Random } from '../random';
import type { Ground } from '../terrain/ground';
import { linkBends, pieceLength, planOf } from './plan/bends';
import type { Draft } from './plan/draft';
import { firstProfile } from './profile/first-profile';
import { improveProfile, withVerticalCurves } from './profile/improve-profile';
import { LongSection } from './profile/long-section';
import type { FoundLine } from './search';
import type { Site } from './site/site';

export interface FinishedLine extends FoundLine {
  /** The rise that the plan is too short for, in metres. */
  shortfall: number;
}

/** The draft's level at each chainage. */
function guideOf({ bends, levels }: Draft, site: Site): (chainage: number) => number {
  const links = linkBends(bends, site.limits)!;
  const starts = [0];
  links.forEach((_, piece) => starts.push(starts[piece]! + pieceLength(bends, links, piece)));
  return (chainage) => {
    const piece = Math.min(links.length - 1, lastAtOrBefore(starts, chainage));
    const steps = levels[piece]!;
    const place = (steps.length * (chainage - starts[piece]!)) / (starts[piece + 1]! - starts[piece]!) - 0.5;
    const step = Math.max(0, Math.min(steps.length - 1, Math.floor(place)));
    return lerp(steps[step]!, steps[step + 1] ?? steps[step]!, Math.max(0, place - step));
  };
}

/** Gives a draft its exact profile on the exact ground, and has the one evaluator judge it. */
export function finishLine(
  site: Site,
  ground: Ground,
  draft: Draft,
  rounds: number,
  random: Random,
): FinishedLine {
  const plan = planOf(draft.bends, site.limits);
  const section = new LongSection(site, plan, ground);
  const first = firstProfile(section, guideOf(draft, site));
  const vertices =
    first.shortfall > 0 ? first.vertices : improveProfile(section, first.vertices, rounds, random);
  const alignment = { plan, profile: withVerticalCurves(vertices, site.limits) };
  return { alignment, evaluation: evaluate(alignment, site.problem, ground), shortfall: first.shortfall };
}
