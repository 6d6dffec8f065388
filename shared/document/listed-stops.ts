import type { Point } from '../base/geometry';
import { byProgress, shortestMerge } from '../problem/stop-order';
import { InputError } from '../text/input-error';
import { say } from '../text/message';
import type { StationFeature, ViaFeature } from './features';
import type { Project } from './project';

export type StopFeature = StationFeature | ViaFeature;
type Stops = Pick<Project, 'stations' | 'vias' | 'stopOrder'>;

/**
 * The stations and via points as the line is to pass them. When they are `listed`, those with an `order` go by it,
 * the others keep the order of their own list, and the three runs are merged into the shortest way.
 */
export function stopsInOrder(
  { stations, vias, stopOrder }: Stops,
  ends: Record<'from' | 'to', Point>,
): StopFeature[] {
  const all = [...stations, ...vias];
  if (stopOrder !== 'listed') return byProgress(ends, all);
  const numbered = all.filter(({ order }) => order !== undefined).sort((a, b) => a.order! - b.order!);
  return [stations, vias].reduce<StopFeature[]>(
    (merged, list) =>
      shortestMerge<StopFeature>(
        ends,
        merged,
        list.filter(({ order }) => order === undefined),
      ),
    numbered,
  );
}

export function assertOrderIsClear({ stations, vias, stopOrder }: Stops): void {
  const numbered = [...stations, ...vias].filter(({ order }) => order !== undefined);
  for (const { name, order } of numbered) {
    if (stopOrder !== 'listed') throw new InputError(say('problem.orderUnused', { name }));
    const [first, second] = numbered.filter((stop) => stop.order === order);
    if (second)
      throw new InputError(
        say('problem.sameOrder', { first: first!.name, second: second.name, order: order! }),
      );
  }
}

/** The change that sets this order; or, without one, goes back to the nearest. */
export function withStopOrder({ stations, vias }: Stops, sequence?: readonly StopFeature[]): Stops {
  const numbered = <Stop extends StopFeature>(stop: Stop): Stop => ({
    ...stop,
    order: sequence && sequence.indexOf(stop) + 1,
  });
  return { stopOrder: sequence && 'listed', stations: stations.map(numbered), vias: vias.map(numbered) };
}
