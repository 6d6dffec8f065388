import type { StationSite } from '../../shared/works/station-sites';
import { isInView, middleInView } from '../charts/in-view';
import { type Scale, textWidth } from '../charts/scale';
import { siteName } from '../lines/station-names';

/** In pixels, the stations and loops in view. One whose name would run into the last has none. */
export function siteSpans(sites: readonly StationSite[], x: Scale) {
  let labelledTo = x(x.from);
  return sites
    .filter((site) => isInView(site, x))
    .map((site) => {
      const name = siteName(site);
      const half = textWidth(name) / 2;
      const middle = Math.min(Math.max(middleInView(site, x), x(x.from) + half), x(x.to) - half);
      const fits = middle - half >= labelledTo;
      if (fits) labelledTo = middle + half;
      return { site, left: x(site.from), right: x(site.to), middle, label: fits ? name : '' };
    });
}
