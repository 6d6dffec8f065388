// What a user who points at a stream is told, and where an edit of it must be put.
import { distance, type Point } from '../../base/geometry';
import { cellAt } from './flow-surface';
import { nodesAround, type RiverNetwork } from './network';
import { isSideChannel, nodeNear, type RiverEdits, type Rivers } from './rivers';
import { streamFrom } from './stream-beds';

export interface StreamFacts {
  /** On the stream. */
  place: Point;
  /** In km², and the design flood in m³/s. */
  catchment: number;
  discharge: number;
  isCutOff: boolean;
  /** In a side channel, the catchment of the river that spills into it. */
  riverCatchment?: number;
  /** The places in `falseStreams` of those that switch it off. */
  switchedOffBy: number[];
  /** The places in `catchments` of those that are typed here. */
  typedBy: number[];
  /**
   * A typed catchment means the largest stream nearby, so beside a larger one it is put further up, and is smaller
   * `by` what the stream gathers between. Absent if all of the stream lies so.
   */
  typeAt?: Point & { by: number };
}

/** A catchment that was typed within this distance, on the same stream, is corrected and not added to. */
const SAME_PLACE = 300;

const placeOf = ({ x, y }: RiverNetwork, node: number): Point => ({ x: x[node]!, y: y[node]! });

/** The node of an opening, which is known by its catchment: near a confluence, the nearest may be another stream's. */
export function nodeOfOpening(rivers: Rivers, at: Point, catchment: number): number {
  const { network } = rivers;
  const away = (node: number): number => distance(placeOf(network, node), at);
  const alike = nodesAround(network, cellAt(network.squares, at.x, at.y)).filter(
    (node) => rivers.catchment[node] === catchment && rivers.discharge[node]! > 0,
  );
  return alike.sort((a, b) => away(a) - away(b))[0] ?? -1;
}

/** The node whose catchment makes the flood at this one. */
export function sourceOfFlood(rivers: Rivers, node: number): number {
  const river = rivers.network.spillsFrom[node]!;
  const hasOwnFlood = rivers.discharge[node]! > 0 && !isSideChannel(rivers, node);
  return river < 0 || hasOwnFlood ? node : river;
}

export function streamFacts(rivers: Rivers, edits: RiverEdits, node: number): StreamFacts {
  const { network, catchment } = rivers;
  const { mouth } = network;
  const isOnStream = (point: Point, choice: 'nearest' | 'largest'): boolean =>
    mouth[nodeNear(network, point, choice)] === mouth[node];
  const source = sourceOfFlood(rivers, node);
  const clear =
    source === node
      ? streamFrom(network, node).find((above) => isOnStream(placeOf(network, above), 'largest'))
      : undefined;
  const typeAt =
    clear === undefined
      ? undefined
      : { ...placeOf(network, clear), by: network.catchment[node]! - network.catchment[clear]! };
  const placesOf = (points: readonly Point[], test: (point: Point) => boolean): number[] =>
    points.flatMap((point, index) => (test(point) ? [index] : []));
  return {
    place: placeOf(network, node),
    catchment: catchment[node]!,
    discharge: rivers.discharge[node]!,
    isCutOff: rivers.isCutOff[source] === 1,
    riverCatchment: source === node ? undefined : catchment[source],
    switchedOffBy: placesOf(edits.falseStreams, (point) => isOnStream(point, 'nearest')),
    typedBy: placesOf(
      edits.catchments,
      (point) => !!typeAt && distance(point, typeAt) < SAME_PLACE && isOnStream(point, 'largest'),
    ),
    typeAt,
  };
}
