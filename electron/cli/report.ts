import { adviceCostText } from '../../shared/evaluation/advice-cost';
import type { ElementCounts } from '../../shared/evaluation/element-counts';
import type { Summary, WrittenViolation } from '../../shared/evaluation/summary';
import { plainText } from '../../shared/exchange/markup';
import { CROSSING_TITLES, LAND_TITLES, TAKEN_KINDS, takesKnownLand } from '../../shared/exchange/named-land';
import { formatChainage } from '../../shared/text/chainage-text';
import { OPENING_KINDS } from '../../shared/works/openings';
import { CROSSING_STRUCTURES } from '../../shared/works/road-crossings';
import { counted, kilometres, whole } from './figures';
import { stationLines, TRAFFIC_FINDINGS, trafficRows } from './traffic-report';

export { kilometres, whole };

export const EXIT = { success: 0, illegal: 1, badInput: 2, fault: 3 };

const LISTED_WARNINGS = 10;
const OPENING_WORDS = {
  pipe: ['pipe', 'pipes'],
  box: ['box culvert', 'box culverts'],
  bridge: ['under a bridge', 'under bridges'],
  diversion: ['diversion', 'diversions'],
};

/** To stderr, which keeps stdout for the result. */
export function tell(message: string): void {
  console.error(plainText(message));
}

export function printJson(value: unknown): void {
  console.log(JSON.stringify(value, null, 2));
}

const tooLow = (actual: number, limit: number): string => `level ${actual} m, must be at least ${limit} m`;

/** The rules whose figures would mislead as a value and its limit. */
const FINDINGS: Partial<Record<string, (actual: number, limit: number) => string>> = {
  ...TRAFFIC_FINDINGS,
  stopOrder: (_, limit) => `passed out of turn; the stop before it is reached at ${formatChainage(limit)}`,
  floodLevel: tooLow,
  bridgeFreeboard: tooLow,
  culvertCover: tooLow,
  riverCover: (actual, limit) =>
    `level ${actual} m, must be at most ${limit} m in a tunnel under this stream`,
  earthworkInChannel: (length) => `${length} m of earthwork in a river's channel, which needs a bridge`,
  floodAtEnd: (actual, limit) =>
    `level ${actual} m on the ramp from an end, where the flood asks for ${limit} m; raise that end, or protect the line`,
  offMap: (length) =>
    `${whole(length)} m lie beyond the map, where no building or road is known; add a map of that land`,
  catchmentCutOff: (area) =>
    `${whole(area)} km² lie on the terrain, and its edge cuts off the rest; add terrain, or type the true catchment in rivers.catchments`,
};

export function describeViolation(
  { rule, from, to, actual, limit, unit, clause, confirmed, subject, costToKeep }: WrittenViolation,
  currency?: string,
): string {
  const [start, end] = [formatChainage(from), formatChainage(to)];
  const source = clause ? ` (${clause}${confirmed ? '' : '; unconfirmed'})` : '';
  const place = start === end ? start : `${start} to ${end}`;
  const finding = FINDINGS[rule]?.(actual, limit) ?? `${actual} ${unit}, limit ${limit} ${unit}`;
  const remark = costToKeep === undefined ? '' : `; ${adviceCostText(costToKeep, currency)}`;
  return plainText(`  ${place}  ${rule}${subject ? ` "${subject}"` : ''}: ${finding}${source}${remark}`);
}

function describeOpenings(openings: Summary['openings']): string {
  if (!openings) return 'off';
  const counts = OPENING_KINDS.flatMap((kind) => {
    const { length } = openings.filter((opening) => opening.kind === kind);
    return length > 0 ? `${length} ${OPENING_WORDS[kind][length === 1 ? 0 : 1]}` : [];
  });
  if (counts.length === 0) return 'no opening is needed';
  return `${openings.length} ${openings.length === 1 ? 'opening' : 'openings'}: ${counts.join(', ')}`;
}

function describeCrossings({ crossings }: Summary): string {
  const counts = CROSSING_STRUCTURES.flatMap((kind) => {
    const { length } = crossings.filter((crossing) => crossing.kind === kind);
    const needsNothing = kind === 'underViaduct' || kind === 'overTunnel';
    if (length === 0) return [];
    return needsNothing ? `${length} ${CROSSING_TITLES[kind]}` : counted(length, CROSSING_TITLES[kind]);
  });
  return counts.length > 0 ? `${crossings.length}: ${counts.join(', ')}` : '';
}

function describeLandTake({ landTake: { buildings, hectares, relocated } }: Summary): string {
  const areas = TAKEN_KINDS.flatMap((kind) =>
    hectares[kind] ? `${LAND_TITLES[kind].toLowerCase()} ${hectares[kind].toFixed(2)} ha` : [],
  );
  const roads = relocated > 0 ? `${whole(relocated)} m of road or railway to move` : '';
  return [counted(buildings.length, 'building'), areas.join(', '), roads].filter(Boolean).join('; ');
}

/** The rows of the ground and the land. Those with nothing to say are left out. */
function groundAndLand(summary: Summary): Record<string, string> {
  const { cutByMaterial = {}, topsoilVolume, muckVolume, pits = [], tips = [] } = summary;
  const volumeOf = (volume?: number): string => (volume ? `${whole(volume)} m³` : '');
  const uses = (sites: typeof pits): string =>
    sites
      .map(
        ({ name, volume, capacity }) =>
          `${name} ${whole(volume)}${capacity === null ? '' : ` of ${whole(capacity)}`} m³`,
      )
      .join('; ');
  const rows = {
    'Cut in': Object.entries(cutByMaterial)
      .flatMap(([name, volume]) => (volume > 0 ? `${name} ${volumeOf(volume)}` : []))
      .join('; '),
    Topsoil: volumeOf(topsoilVolume),
    'Tunnel muck': volumeOf(muckVolume),
    Pits: uses(pits),
    Tips: uses(tips),
    Crossings: describeCrossings(summary),
    'Land taken': takesKnownLand(summary) ? describeLandTake(summary) : '',
  };
  return Object.fromEntries(Object.entries(rows).filter(([, text]) => text));
}

export function describeCounts({ curves, slightCurves, gradeLines, shortReversals }: ElementCounts): string {
  const slight = slightCurves > 0 ? ` (${slightCurves} under 3°)` : '';
  return `${counted(curves, 'curve')}${slight}, ${counted(gradeLines, 'grade line')}, ${counted(shortReversals, 'short reversal')}`;
}

export function printElementPrices({ shape: { simplicity, prices } }: Summary): void {
  if (!prices) return;
  console.log(
    `Simplicity    ${simplicity}: the search priced a curve at ${whole(prices.curve)}, a vertex at ${whole(prices.vertex)} and a short reversal at ${whole(prices.shortReversal)}; none is in the cost`,
  );
}

export function printSummary(summary: Summary): void {
  const { breakdown, rules, violations, warnings, fillVolume, cutVolume = 0 } = summary;
  const count = (kind: string): number =>
    summary.structures.filter((structure) => structure.kind === kind).length;
  const parts =
    summary.currency === undefined
      ? '(bell)'
      : `${summary.currency} (construction ${whole(breakdown.construction)}, operating ${whole(breakdown.operating)})`;
  const status =
    rules.unconfirmed.length > 0
      ? `; ${rules.unconfirmed.length} values are not confirmed against the code`
      : '';
  const rows = {
    Cost: `${whole(summary.cost)} ${parts}`,
    Length: kilometres(summary.length),
    Geometry: `steepest ${summary.steepestGradient.toFixed(1)} ‰, ${summary.leastRadius ? `least radius ${whole(summary.leastRadius)} m` : 'straight'}`,
    Elements: describeCounts(summary.shape),
    Bridges: `${count('bridge')}, ${kilometres(summary.bridgeLength)}`,
    Tunnels: `${count('tunnel')}, ${kilometres(summary.tunnelLength)}`,
    ...(fillVolume !== undefined && {
      Rivers: describeOpenings(summary.openings),
      Earthworks: `fill ${whole(fillVolume)} m³, cut ${whole(cutVolume)} m³`,
    }),
    ...groundAndLand(summary),
    ...trafficRows(summary),
    Rules: `${rules.name ?? 'as given'}${status}`,
  };
  for (const [title, text] of Object.entries(rows)) console.log(plainText(`${title.padEnd(14)}${text}`));
  for (const line of stationLines(summary)) console.log(plainText(line));
  console.log(`${'Violations'.padEnd(14)}${violations.length || 'none'}`);
  for (const violation of violations) console.log(describeViolation(violation));
  if (warnings.length === 0) return;
  console.log(
    `${'Warnings'.padEnd(14)}${warnings.length}${warnings.length > LISTED_WARNINGS ? ', all listed by --json' : ''}`,
  );
  for (const warning of warnings.slice(0, LISTED_WARNINGS))
    console.log(describeViolation(warning, summary.currency));
}

/** The figures of each line in the table of a sweep or a front. */
export const LINE_COLUMNS = [
  'cost',
  'length',
  'bridgeLength',
  'tunnelLength',
  'steepestGradient',
  'leastRadius',
] as const;
