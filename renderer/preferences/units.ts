import { t } from './wording';

const SYMBOLS = /1\/d|km\/h|min|mm|km|kg|kWh|kW|kN|h|m|s|t/g;
type UnitSymbol = '1/d' | 'km/h' | 'min' | 'mm' | 'km' | 'kg' | 'kWh' | 'kW' | 'kN' | 'h' | 'm' | 's' | 't';

/** One of the engine's units, such as `¤/(m³·km)`, in the user's language and currency. */
export function unitText(unit: string, currency = ''): string {
  return unit
    .replace(SYMBOLS, (symbol) => t(`unit.${symbol as UnitSymbol}`))
    .replace('¤', () => currency || '¤');
}

/** What a field takes as a price. */
export const PRICE = { min: 0, max: 1e12 };
