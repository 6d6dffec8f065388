import { PlanCurve } from '../../shared/alignment/plan';
import { boundsOf } from '../../shared/base/bounds';
import type { FoundLine } from '../../shared/search/request/search';
import { drawnPoints } from '../lines/studied-line';
import { useMap } from '../map/map-store';

/** Lines that fill less of the view than this, both across and down, are too small to be studied. */
const LEAST_SHARE = 0.5;

/** Fits a view of both ends to the lines, if it cuts them off or dwarfs them. A view of some detail is left as it is. */
export function bringIntoView(found: FoundLine[]): void {
  const map = useMap();
  const points = found.flatMap(({ alignment }) => drawnPoints(new PlanCurve(alignment.plan)));
  if (!map.shows(points[0]!) || !map.shows(points.at(-1)!)) return;
  const bounds = boundsOf(points)!;
  const { clientWidth, clientHeight } = map.view!.getContainer();
  const needed = Math.max(
    (bounds.east - bounds.west) / clientWidth,
    (bounds.north - bounds.south) / clientHeight,
  );
  if (!points.every(map.shows) || needed < LEAST_SHARE * map.metresPerPixel!) map.zoomTo(bounds);
}
