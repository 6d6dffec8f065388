import { lengthOf, pointStretch } from '../alignment/chainage';
import { greatestIn } from '../alignment/sampled-line';
import { MOST_DIVERTED } from '../land/rivers/hydraulics';
import { TOLERANCE } from '../rules/rules';
import { RIVER_RULES, riverDemands } from '../works/river-demands';
import { EARTHWORK, TUNNEL } from '../works/structures';
import type { CheckedLine } from './context';
import { violation, type Violation } from './violation';

/** A fault of level gives the line's level at its worst place, against the level that is needed there. */
export function checkRivers({ line, problem, land, works, structures }: CheckedLine): {
  violations: Violation[];
  warnings: Violation[];
} {
  const { rivers } = problem;
  if (!rivers || !land.rivers) return { violations: [], warnings: [] };
  const { least, rule, eased, highestTunnel } = riverDemands(line, land.rivers, rivers, problem);
  const { channel, crossings } = land.rivers;
  const isOpen = (index: number): boolean => works[index] !== TUNNEL;

  /** `sign` is 1 for levels to stay over, and −1 for levels to stay under. */
  const beyond = (
    name: string,
    levels: Float64Array,
    sign: number,
    applies: (index: number) => boolean,
    within = [line.run(0, line.count)],
  ): Violation[] => {
    const miss = (index: number): number => sign * (levels[index]! - line.level[index]!);
    return within
      .flatMap((run) =>
        line.runsWhere((index) => miss(index) > TOLERANCE.heightOverGround && applies(index), run),
      )
      .map((run) => {
        const most = greatestIn(run, miss);
        let worst = run.first;
        while (miss(worst) < most) worst++;
        return violation(name, run, line.level[worst]!, levels[worst]!);
      });
  };

  const tunnels = structures.filter(({ kind }) => kind === 'tunnel').map((tunnel) => line.runOver(tunnel));
  const low = line.runsWhere((index) => least[index]! > line.level[index]!);
  const violations = [
    ...RIVER_RULES.flatMap((name, place) =>
      beyond(name, eased, 1, (index) => isOpen(index) && rule[index] === place, low),
    ),
    ...beyond('riverCover', highestTunnel, -1, () => true, tunnels),
    ...line
      .runsWhere((index) => channel[index] === 1 && works[index] === EARTHWORK)
      .map((run) => violation('earthworkInChannel', run, lengthOf(run), 0)),
  ];

  const onRamps = beyond(
    'floodAtEnd',
    least,
    1,
    (index) => isOpen(index) && eased[index]! < least[index]!,
    low,
  );
  const isNearStart = ({ from }: Violation): boolean => from < line.length / 2;
  const ramps = [onRamps.filter(isNearStart), onRamps.filter((each) => !isNearStart(each))]
    .filter((runs) => runs.length > 0)
    .map((runs) => ({
      ...runs.reduce((a, b) => (b.limit - b.actual > a.limit - a.actual ? b : a)),
      from: runs[0]!.from,
      to: runs.at(-1)!.to,
    }));
  const cutOff = crossings
    .filter(
      ({ index, node, discharge }) => isOpen(index) && rivers.isCutOff[node] && discharge > MOST_DIVERTED,
    )
    .map(({ index, node }) =>
      violation('catchmentCutOff', pointStretch(line.chainage[index]!), rivers.catchment[node]!, 0),
    );
  return { violations, warnings: [...ramps, ...cutOff] };
}
