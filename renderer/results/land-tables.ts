import { pointStretch } from '../../shared/alignment/chainage';
import { hasClearance, namedBuildings, namedCrossings } from '../../shared/exchange/named-land';
import type { StudiedLine } from '../lines/studied-line';
import { chainage, number, t } from '../preferences/wording';
import { figures, type LineTable, words } from './line-table';

/** A road that is moved by less than this reads as left alone. */
const LEAST_RAISE = 0.05;

const costColumn = (currency: string) => figures(t('table.cost'), `${t('unit.million')} ${currency}`);
const costFigure = (cost: number): string => (cost > 0 ? number(cost / 1e6, 2) : '');

export function crossings({ study }: StudiedLine, currency: string): LineTable {
  const m = t('unit.m');
  const columns = [
    ...[words('№'), figures(t('band.chainage')), words(t('crossed.what')), words(t('table.structure'))],
    ...[figures(t('opening.skew'), '°'), figures(t('term.clearance'), m), figures(t('crossed.raised'), m)],
    costColumn(currency),
  ];
  const rows = namedCrossings(study.evaluation).map((crossing) => {
    const { chainage: at, name, way, kind, skew, clearance, raised, cost } = crossing;
    const what = name ? `${name} (${t(`crossed.${way}`)})` : t(`crossed.${way}`);
    const cells = [
      ...[crossing.number, chainage(at), what, t(`crossedBy.${kind}`), number(skew)],
      hasClearance(crossing) ? number(clearance, 1) : '',
      Math.abs(raised) < LEAST_RAISE ? '' : `${raised > 0 ? '+' : '−'}${number(Math.abs(raised), 1)}`,
      costFigure(cost),
    ];
    return { ...pointStretch(at), cells };
  });
  return { columns, rows, empty: t('tables.noCrossings') };
}

export function buildings({ study }: StudiedLine, currency: string): LineTable {
  const m = t('unit.m');
  const columns = [
    ...[words('№'), figures(t('band.chainage')), figures(t('identify.offset'), m), words(t('taken.side'))],
    ...[words(t('properties.name')), figures(t('end.x'), m), figures(t('end.y'), m), costColumn(currency)],
  ];
  const rows = namedBuildings(study.evaluation).map((building) => {
    const { chainage: at, offset, name, key, x, y, cost } = building;
    const side = offset === 0 ? '' : t(offset > 0 ? 'taken.right' : 'taken.left');
    const cells = [
      ...[building.number, chainage(at), number(Math.abs(offset), 1), side],
      ...[name || key, number(x), number(y), costFigure(cost)],
    ];
    return { ...pointStretch(at), cells };
  });
  return { columns, rows, empty: t('tables.noBuildings') };
}
