import { adviceCostText } from '../../shared/evaluation/advice-cost';
import type { ElementCounts } from '../../shared/evaluation/element-counts';
import type { Summary, WrittenViolation } from '../../shared/evaluation/summary';
import { plainText } from '../../shared/exchange/markup';
import { formatChainage } from '../../shared/text/chainage-text';
import { OPENING_KINDS } from '../../shared/works/openings';

export const EXIT = { success: 0, illegal: 1, badInput: 2, fault: 3 };

const LISTED_WARNINGS = 10;
const OPENING_WORDS = {
  pipe: ['pipe', 'pipes'],
  box: ['box culvert', 'box culverts'],
  bridge: ['under a bridge', 'under bridges'],
  diversion: ['diversion', 'diversions'],
};

export const whole = (value: number): string => Math.round(value).toLocaleString('en-US');
export const kilometres = (metres: number): string => `${(metres / 1000).toFixed(2)} km`;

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
  stopOrder: (_, limit) => `passed out of turn; the stop before it is reached at ${formatChainage(limit)}`,
  floodLevel: tooLow,
  bridgeFreeboard: tooLow,
  culvertCover: tooLow,
  riverCover: (actual, limit) =>
    `level ${actual} m, must be at most ${limit} m in a tunnel under this stream`,
  earthworkInChannel: (length) => `${length} m of earthwork in a river's channel, which needs a bridge`,
  floodAtEnd: (actual, limit) =>
    `level ${actual} m on the ramp from an end, where the flood asks for ${limit} m; raise that end, or protect the line`,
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

function minutes(seconds: number | null): string {
  return seconds === null ? 'the train stalls' : `${(seconds / 60).toFixed(1)} min`;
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

export function describeCounts({ curves, slightCurves, gradeLines, shortReversals }: ElementCounts): string {
  const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;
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
  const { breakdown, runningTime, rules, violations, warnings, fillVolume, cutVolume = 0 } = summary;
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
    'Running time': `${minutes(runningTime.forward)} out, ${minutes(runningTime.back)} back`,
    Rules: `${rules.name ?? 'as given'}${status}`,
  };
  for (const [title, text] of Object.entries(rows)) console.log(plainText(`${title.padEnd(14)}${text}`));
  console.log(`${'Violations'.padEnd(14)}${violations.length || 'none'}`);
  for (const violation of violations) console.log(describeViolation(violation));
  if (warnings.length === 0) return;
  console.log(
    `${'Warnings'.padEnd(14)}${warnings.length}${warnings.length > LISTED_WARNINGS ? ', all listed by --json' : ''}`,
  );
  for (const warning of warnings.slice(0, LISTED_WARNINGS))
    console.log(describeViolation(warning, summary.currency));
}
