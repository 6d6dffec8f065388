import { FOOT } from '../base/length-units';
import type { Language } from './catalogue';
import { formatChainage } from './chainage-text';

export const CHAINAGE_STYLES = ['kilometres', 'pickets', 'feet'] as const;
export type ChainageStyle = (typeof CHAINAGE_STYLES)[number];

/** The metres in the unit that a style counts, so that ticks fall on its round numbers. */
export function chainageUnit(style: ChainageStyle): number {
  return style === 'feet' ? FOOT : 1;
}

/** 1234 m is `1+234` in kilometres, `ПК 12+34` in pickets of 100 m, and `40+49` in stations of 100 ft. */
export function chainageText(chainage: number, style: ChainageStyle, decimals = 0): string {
  if (style === 'kilometres') return formatChainage(chainage, decimals);
  const count = Number(Math.abs(chainage / chainageUnit(style)).toFixed(decimals));
  const plus = (count % 100).toFixed(decimals).padStart(decimals > 0 ? 3 + decimals : 2, '0');
  const sign = chainage < 0 && count > 0 ? '-' : '';
  return `${style === 'pickets' ? 'ПК ' : ''}${sign}${Math.floor(count / 100)}+${plus}`;
}

/** A number as people type it, with either decimal mark and any grouping; NaN if it is none, or ambiguous. */
export function parseNumber(text: string, language: Language): number {
  let plain = text.replace(/[\s'’]/g, '').replace(/^[−–]/, '-');
  // In English, 20,000 may be twenty or twenty thousand.
  if (language === 'en' && /^[+-]?[1-9]\d{0,2},\d{3}$/.test(plain)) return NaN;
  if (/^[+-]?\d{1,3}((,\d{3})+\.\d*|(,\d{3}){2,})$/.test(plain)) plain = plain.replaceAll(',', '');
  else if (/^[+-]?\d{1,3}((\.\d{3})+,\d*|(\.\d{3}){2,})$/.test(plain)) plain = plain.replaceAll('.', '');
  plain = plain.replace(',', '.');
  const value = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(plain) ? Number(plain) : NaN;
  return Number.isFinite(value) ? value : NaN;
}

/** Metres, from what `chainageText` writes or from a plain number of the style's unit; NaN if it is neither. */
export function parseChainage(text: string, style: ChainageStyle, language: Language): number {
  const parts = /^(пк|pk|km|км)?([-−–])?(\d+)\+(\d+(?:[.,]\d*)?)$/i.exec(text.replace(/\s/g, ''));
  if (!parts) return parseNumber(text, language) * chainageUnit(style);
  const [, prefix, minus, whole, plus] = parts;
  const meant = prefix ? (/пк|pk/i.test(prefix) ? 'pickets' : 'kilometres') : style;
  const [step, rest] = [meant === 'kilometres' ? 1000 : 100, Number(plus!.replace(',', '.'))];
  return rest < step ? (minus ? -1 : 1) * (Number(whole) * step + rest) * chainageUnit(meant) : NaN;
}

/**
 * With the language's decimal mark. Thin spaces group five digits or more in every language, since a comma may be
 * typed as a decimal mark.
 */
export function formatNumber(
  value: number,
  language: Language,
  decimals: number,
  { trimmed = false } = {},
): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? '—' : '∞';
  const fixed = Math.abs(value).toFixed(decimals);
  const [whole, written = ''] = fixed.split('.') as [string, string?];
  const fraction = trimmed ? written.replace(/0+$/, '') : written;
  const grouped = whole.length > 4 ? whole.replace(/\B(?=(\d{3})+$)/g, '\u202f') : whole;
  const sign = value < 0 && Number(fixed) > 0 ? '−' : '';
  return sign + grouped + (fraction && (language === 'ru' ? ',' : '.') + fraction);
}
