import type { Stretch } from '../../shared/alignment/chainage';
import type { Evaluation } from '../../shared/evaluation/evaluation';
import type { StationSite } from '../../shared/works/station-sites';
import { t } from '../preferences/wording';

/** A loop is numbered by the engine, and worded here. A station's name is the user's, even if it reads like a loop's. */
export function siteName({ kind, name }: Pick<StationSite, 'kind' | 'name'>): string {
  return kind === 'loop' ? t('site.loop', { number: name.replace(/\D/g, '') }) : name;
}

export function siteAt({ stations }: Evaluation, { from, to }: Stretch): StationSite | undefined {
  const middle = (from + to) / 2;
  return stations.find((site) => site.from <= middle && middle <= site.to);
}
