import type { Quantities } from '../../shared/cost/cost-model';
import { siteUseText, thousands } from '../geology/ground-wording';
import { t, withUnit } from '../preferences/wording';
import { materialTitle } from '../profile/materials';

export interface EarthRow {
  title: string;
  text: string;
  material?: string;
}

/** What is known beyond the four totals: none without geology, topsoil or haulage. */
export function earthRows(quantities?: Quantities): { title: string; rows: EarthRow[] }[] {
  const { cutByMaterial = {}, topsoilVolume, muckVolume, pits = [], tips = [] } = quantities ?? {};
  const row = (title: string, volume?: number, material?: string): EarthRow[] =>
    volume ? [{ title, text: withUnit(thousands(volume), t('unit.thousandM3')), material }] : [];
  const sites = (uses: typeof pits) => uses.map((use) => ({ title: use.name, text: siteUseText(use) }));
  const dug = [
    ...Object.entries(cutByMaterial).flatMap(([name, volume]) => row(materialTitle(name), volume, name)),
    ...row(t('figure.topsoilVolume'), topsoilVolume),
    ...row(t('figure.muckVolume'), muckVolume),
  ];
  return [
    { title: t('tables.materials'), rows: dug },
    { title: t('layer.pits'), rows: sites(pits) },
    { title: t('layer.tips'), rows: sites(tips) },
  ].filter(({ rows }) => rows.length > 0);
}
