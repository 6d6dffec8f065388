import { greatest } from 'd3-array';
import type { Alignment } from '../../alignment/alignment';
import { SampledLine } from '../../alignment/sampled-line';
import { distance } from '../../base/geometry';
import { formatChainage } from '../../text/chainage-text';
import { type Message, say } from '../../text/message';
import { distanceToRoute, type Route } from '../plan/route';
import { lengthText } from '../request/wording';

export interface Fitted {
  alignment: Alignment;
  route: Route;
  tolerance: number;
}

/** Says where a fitted line is furthest from its sketch, if that is beyond the tolerance. */
export function strayingNotes({ alignment, route, tolerance }: Fitted): Message[] {
  const line = new SampledLine(alignment, { heightAt: () => 0 });
  const skipped = route.map((point) => line.nearestTo(point));
  // A loop that the sketch does not have leaves none of its points behind, so the line is measured too.
  const added = route.map((_, index) => {
    const chainage = (line.length * index) / (route.length - 1);
    return {
      chainage,
      away: distanceToRoute(line.plan.poseAt(chainage), route) - distance(route[0]!, route[1]!) / 2,
    };
  });
  const { chainage, away } = greatest([...skipped, ...added], (place) => place.away)!;
  if (away <= tolerance) return [];
  return [
    say('sketch.strayed', {
      length: lengthText(away),
      at: formatChainage(chainage),
      tolerance: lengthText(tolerance),
    }),
  ];
}
