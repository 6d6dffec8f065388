import { shallowRef } from 'vue';
import { labelledChainage, type Stationing } from '../../shared/alignment/alignment';
import { type MessageKey, translate } from '../../shared/text/catalogue';
import { translateEngine } from '../../shared/text/engine/translate-engine';
import { chainageText, formatNumber } from '../../shared/text/numbers';
import { usePreferences } from './preferences-store';

/** The message in the user's language. */
export function t(key: MessageKey, values?: object): string {
  return translate(usePreferences().language, key, values);
}

/** An error, warning or reason that the engine has worded. */
export function engineText(text: string): string {
  return translateEngine(usePreferences().language, text);
}

export function number(value: number, decimals = 0): string {
  return formatNumber(value, usePreferences().language, decimals);
}

/** With only the decimals that the value needs. */
export function shortNumber(value: number, mostDecimals = 3): string {
  return formatNumber(value, usePreferences().language, mostDecimals, { trimmed: true });
}

export const withUnit = (figure: string, unit: string): string => `${figure}\u00a0${unit}`.trim();
export const metres = (value: number, decimals = 0): string => withUnit(number(value, decimals), t('unit.m'));
export const kilometres = (value: number): string => withUnit(number(value / 1000, 2), t('unit.km'));
export const distanceText = (value: number): string => (value < 1000 ? metres(value) : kilometres(value));
export const perMille = (ratio: number): string => withUnit(number(ratio * 1000, 1), '‰');
export const volume = (value: number): string => withUnit(number(value / 1000), t('unit.thousandM3'));

export function money(value: number, currency = ''): string {
  return withUnit(withUnit(number(value / 1e6, 2), t('unit.million')), currency);
}

/** The shown line's own start and equations, which label every chainage on screen as they do in its exports. */
export const shownStationing = shallowRef<Stationing>();

export const station = (value: number): number =>
  labelledChainage({ stationing: shownStationing.value }, value);

export function chainage(value: number, decimals = 0): string {
  const { chainage, language } = usePreferences();
  const text = chainageText(station(value), chainage, decimals);
  return language === 'ru' ? text.replace('.', ',') : text;
}

export function chainageRange(from: number, to: number): string {
  return chainage(from) === chainage(to) ? chainage(from) : `${chainage(from)} – ${chainage(to)}`;
}

export function dateAndTime(time: number): string {
  return new Date(time).toLocaleString(usePreferences().language, {
    dateStyle: 'medium',
    timeStyle: 'short',
  });
}
