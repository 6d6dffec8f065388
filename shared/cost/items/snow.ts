import type { Prices } from '../../problem/prices';
import { TUNNEL } from '../../works/structures';
import type { Snow } from '../cost-model';
import type { Item } from './item';

export function snowOf({ snowLine, snowProtection }: Prices): Snow | undefined {
  return snowLine !== undefined && snowProtection > 0
    ? { above: snowLine, price: snowProtection }
    : undefined;
}

/** Keeping drifts and avalanches off the line. */
export const snowProtection: Item = (prices) => {
  const snow = snowOf(prices);
  const inTheOpen = (level: number): number => (snow && level > snow.above ? snow.price : 0);
  return {
    inTheOpen,
    book({ line, works, ledger }) {
      if (!snow) return;
      const price = line.level.map((level, index) => (works[index] === TUNNEL ? 0 : inTheOpen(level)));
      ledger.addMeasured('snowProtection', price);
    },
  };
};
