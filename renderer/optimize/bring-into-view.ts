import { PlanCurve } from '../../shared/alignment/plan';
import { boundsOf } from '../../shared/bounds';
import type { FoundLine } from '../../shared/search/search';
import { drawnChainages } from '../lines/studied-line';
import { useMap } from '../map/map-store';

/** Widens a view of both ends to the whole of each line. A view of some detail is left as it is. */
export function bringIntoView(found: FoundLine[]): void {
  const map = useMap();
  const points = found.flatMap(({ alignment }) => {
    const plan = new PlanCurve(alignment.plan);
    return drawnChainages(plan).map((at) => plan.poseAt(at));
  });
  if (map.shows(points[0]!) && map.shows(points.at(-1)!) && !points.every(map.shows))
    map.zoomTo(boundsOf(points));
}
