import type { SiteUse } from '../../shared/cost/cost-model';
import type { WrittenLayer } from '../../shared/document/features';
import { number, shortNumber, t, withUnit } from '../preferences/wording';
import { materialTitle } from '../profile/materials';
import type { TypicalName } from './ground-edits';

export const typicalTitle = (name: TypicalName): string => t(`material.${name}`);

export function layersText(layers: readonly WrittenLayer[]): string {
  return layers
    .map(({ material, thickness }) =>
      thickness === undefined
        ? materialTitle(material)
        : `${materialTitle(material)} ${withUnit(shortNumber(thickness), t('unit.m'))}`,
    )
    .join(' / ');
}

/** In thousands, with a decimal where a small volume would otherwise read as none. */
export const thousands = (value: number): string => number(value / 1000, value > 0 && value < 9950 ? 1 : 0);

export function siteUseText({ volume, capacity }: SiteUse): string {
  const used = thousands(volume);
  return withUnit(
    capacity === null ? used : t('site.share', { used, capacity: thousands(capacity) }),
    t('unit.thousandM3'),
  );
}
