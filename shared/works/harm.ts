// Whether the works at a sample harm what lies there. The evaluator, the checker and the search all ask here.
import type { SampledLine } from '../alignment/sampled-line';
import type { Claim } from '../land/claims';
import { nearestOffset, type Span } from '../land/spans';
import type { Section } from '../problem/section';
import { TOLERANCE } from '../rules/rules';
import type { Earthworks } from './earthworks';
import { BRIDGE, EARTHWORK, TUNNEL } from './structures';

/** The works that leave a claim alone at this height, however wide they are; if any do. */
export function harmlessWork(
  { above, below }: Pick<Claim, 'above' | 'below'>,
  height: number,
): number | undefined {
  if (height >= above - TOLERANCE.heightOverGround) return BRIDGE;
  return height <= TOLERANCE.heightOverGround - below ? TUNNEL : undefined;
}

/** How far out on its side the works may end without harm. Negative if even the bare formation does harm. */
export function roomBefore(claim: Claim, span: Span, { formationWidth, landMargin }: Section): number {
  const away = Math.abs(nearestOffset(span));
  if (claim.kind === 'building' && away < claim.building.setback) return -1;
  const room = away - (claim.kind === 'building' ? landMargin : 0);
  return room < formationWidth / 2 ? -1 : room;
}

/** `left` and `right` are the offsets of the catch points; 0 where no earth is moved. */
export function isHarmed(
  claim: Claim,
  span: Span,
  section: Section,
  built: { work: number; height: number; left: number; right: number },
): boolean {
  if (harmlessWork(claim, built.height) === built.work) return false;
  return (nearestOffset(span) < 0 ? built.left : built.right) > roomBefore(claim, span, section);
}

export interface WorksAlong {
  line: SampledLine;
  works: Uint8Array;
  /** The bell measures none. */
  earthworks?: Pick<Earthworks, 'leftOffset' | 'rightOffset'>;
}

/** One span for each sample at which a claim is harmed. */
export function harmedSpans(claim: Claim, section: Section, { line, works, earthworks }: WorksAlong): Span[] {
  let last = -1;
  return claim.spans.filter((span) => {
    const { index } = span;
    const built = {
      work: works[index] ?? EARTHWORK,
      height: line.height[index]!,
      left: earthworks?.leftOffset[index] ?? 0,
      right: earthworks?.rightOffset[index] ?? 0,
    };
    if (index === last || !isHarmed(claim, span, section, built)) return false;
    last = index;
    return true;
  });
}
