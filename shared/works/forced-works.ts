import type { ForcedWorks } from '../alignment/alignment';
import type { SampledLine, SampleRun } from '../alignment/sampled-line';
import { clamp } from '../base/geometry';
import { BRIDGE, EARTHWORK, TUNNEL } from './structures';

const WORK_OF_KIND = { earthwork: EARTHWORK, bridge: BRIDGE, tunnel: TUNNEL };

/** At a sample whose works the evaluator chooses. */
export const UNFORCED = -1;

/** The samples whose middles lie in each forced stretch, so that stretches which touch share none. */
export function forcedRuns(line: SampledLine): (SampleRun & Pick<ForcedWorks, 'kind'>)[] {
  const boundary = (chainage: number): number => clamp(Math.round(chainage / line.spacing), 0, line.count);
  return (line.alignment.works ?? []).map(({ from, to, kind }) => ({
    ...line.run(boundary(from), boundary(to)),
    kind,
  }));
}

/** `EARTHWORK`, `BRIDGE`, `TUNNEL` or `UNFORCED` at each sample. */
export function forcedAlong(line: SampledLine): Int8Array {
  const forced = new Int8Array(line.count).fill(UNFORCED);
  for (const { first, end, kind } of forcedRuns(line)) forced.fill(WORK_OF_KIND[kind], first, end);
  return forced;
}
