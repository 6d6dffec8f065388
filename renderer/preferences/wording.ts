import { type MessageKey, translate } from '../../shared/messages/catalogue';
import { chainageText } from '../../shared/messages/numbers';
import { usePreferences } from './preferences-store';

/** The message in the user's language. */
export function t(key: MessageKey, values?: object): string {
  return translate(usePreferences().language, key, values);
}

/** Building a format costs far more than using it. */
const formats = new Map<string, Intl.NumberFormat>();

function formatted(value: number, options: Intl.NumberFormatOptions): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? '—' : '∞';
  const { language } = usePreferences();
  const key = language + JSON.stringify(options);
  if (!formats.has(key))
    formats.set(key, new Intl.NumberFormat(language, { signDisplay: 'negative', ...options }));
  // Thin spaces group digits in every language, since a comma may be typed as a decimal mark.
  const parts = formats.get(key)!.formatToParts(value);
  return parts
    .map(({ type, value }) => (type === 'group' ? '\u202f' : type === 'minusSign' ? '−' : value))
    .join('');
}

export function number(value: number, decimals = 0): string {
  return formatted(value, {
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
    useGrouping: 'min2',
  });
}

/** With only the decimals that the value needs. */
export function shortNumber(value: number, mostDecimals = 3): string {
  return formatted(value, { maximumFractionDigits: mostDecimals, useGrouping: 'min2' });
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

export function chainage(value: number, decimals = 0): string {
  const { chainage, language } = usePreferences();
  const text = chainageText(value, chainage, decimals);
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
