import { shallowRef } from 'vue';
import { labelledChainage, type Stationing } from '../../shared/alignment/alignment';
import type { MessageKey } from '../../shared/text/catalogue';
import type { Message, ParamsOf } from '../../shared/text/message';
import { chainageText, formatNumber } from '../../shared/text/numbers';
import { translate } from '../../shared/text/translate';
import { usePreferences } from './preferences-store';

/** What follows `prefix` and a dot in the keys of messages. A thing that has a title is typed by it. */
export type NamesUnder<Prefix extends string, Key = MessageKey> = Key extends `${Prefix}.${infer Name}`
  ? Name
  : never;

/** The message in the user's language. */
export function t<Key extends MessageKey>(key: Key, ...params: ParamsOf<Key>): string;
export function t(key: MessageKey, params?: Message['params']): string {
  return translate(usePreferences().language, key, params);
}

/** An error, warning or reason that comes from the engine. */
export function engineText({ key, params }: Message): string {
  return translate(usePreferences().language, key, params);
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
