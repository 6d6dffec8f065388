import type { Point } from '../../base/geometry';
import { InputError } from '../../text/input-error';
import { describeSystem, type CoordinateSystem } from './coordinate-system';
import { allEpsgSystems } from './epsg';

export interface SystemMatch {
  crs: string;
  name: string;
  kind: CoordinateSystem['kind'];
  metresPerUnit: number;
}

const wordsOf = (text: string) =>
  text
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/\p{L}+|\d+/gu) ?? [];

function matchOf(crs: string): SystemMatch[] {
  try {
    const { name, kind, metresPerUnit } = describeSystem(crs);
    return [{ crs, name, kind, metresPerUnit }];
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

/**
 * The systems that an EPSG code, some words of a name, or pasted WKT or PROJ text may mean, likeliest first.
 * Those made for the longitude and latitude `near` lead, and an empty query lists them, the most local first.
 */
export function searchSystems(
  query: string,
  { near, limit = 50 }: { near?: Point; limit?: number } = {},
): SystemMatch[] {
  const exact = matchOf(query.trim().replace(/^(?:EPSG)?[:\s]*(\d+)$/i, 'EPSG:$1'));
  if (/[[=]|^\s*EPSG/i.test(query)) return exact;
  const wanted = wordsOf(query);
  const ranked = allEpsgSystems().flatMap(({ code, name, area, deprecated }) => {
    const words = wordsOf(name);
    const has = (word: string) =>
      words.some((each) =>
        /^\d/.test(word) ? each === word || each === `19${word}` : each.startsWith(word),
      );
    if (deprecated || !wanted.every(has)) return [];
    const covers =
      near &&
      area &&
      near.y >= area.south &&
      near.y <= area.north &&
      [near.x, near.x + 360].some((x) => x >= area.west && x <= area.east);
    if (!wanted.length && !covers) return [];
    const size = covers ? (area.east - area.west) * (area.north - area.south) : 1e6 + words.length;
    return [{ code, size }];
  });
  const named = ranked.sort((a, b) => a.size - b.size).slice(0, limit);
  return [...exact, ...named.flatMap(({ code }) => matchOf(`EPSG:${code}`))]
    .filter((match, at) => at === 0 || match.name !== exact[0]?.name)
    .slice(0, limit);
}
