import { sweptField } from '../../shared/document/swept-project';
import type { SweptLimit } from '../../shared/search/request/search';
import { unitText } from '../preferences/units';
import { shortNumber, t, withUnit } from '../preferences/wording';

export const limitUnit = (limit: SweptLimit): string => unitText(sweptField(limit).unit);

export function limitText(limit: SweptLimit, value: number): string {
  return t(`sweep.${limit}`, { value: withUnit(shortNumber(value), limitUnit(limit)) });
}
