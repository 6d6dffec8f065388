import { pointStretch } from '../../shared/alignment/chainage';
import { siteAt, siteName } from '../lines/station-names';
import type { StudiedLine } from '../lines/studied-line';
import { chainage, number, t } from '../preferences/wording';
import { figures, type LineTable, words } from './line-table';

export function stations({ study }: StudiedLine, currency: string): LineTable {
  const m = t('unit.m');
  const columns = [
    ...[words(t('site.name')), figures(t('table.from')), figures(t('table.to'))],
    ...[figures(t('line.level'), m), figures(t('site.tracks'))],
    ...[figures(t('works.fill'), m), figures(t('works.cut'), m)],
    figures(t('table.cost'), `${t('unit.million')} ${currency}`),
  ];
  const rows = study.evaluation.stations.map((site) => {
    const { from, to, level, tracks, height, depth, cost } = site;
    const cells = [
      ...[siteName(site), chainage(from), chainage(to), number(level, 2), number(tracks)],
      ...[number(height, 1), number(depth, 1), cost > 0 ? number(cost / 1e6, 2) : ''],
    ];
    return { from, to, cells };
  });
  return { columns, rows, empty: t('running.noStations') };
}

/** Of single track, between the places where trains can pass. */
export function sections({ study: { evaluation } }: StudiedLine): LineTable {
  const { capacity, runningTime } = evaluation;
  const columns = [
    ...[words(t('running.section')), figures(t('table.length'), t('unit.km'))],
    ...[figures(t('running.forward'), t('unit.min')), figures(t('running.back'), t('unit.min'))],
    ...[figures(t('running.capacity'), t('unit.1/d')), words('')],
  ];
  const nameAt = (at: number, end: 'from' | 'to'): string => {
    const site = siteAt(evaluation, pointStretch(at));
    return site ? siteName(site) : t(`end.${end}.mark`);
  };
  const rows = (capacity?.sections ?? []).map((section, index) => {
    const { from, to, pairs } = section;
    const minutes = (['forward', 'back'] as const).map((direction) =>
      runningTime[direction] === null ? t('running.stalls') : number(section[direction] / 60, 1),
    );
    const cells = [
      ...[`${nameAt(from, 'from')} – ${nameAt(to, 'to')}`, number((to - from) / 1000, 2), ...minutes],
      ...[number(pairs, 1), index === capacity!.limiting ? t('running.limiting') : ''],
    ];
    return { from, to, cells, isMarked: index === capacity!.limiting };
  });
  return { columns, rows, empty: t('running.noSections') };
}
