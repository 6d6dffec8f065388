import { lengthOf } from '../../alignment/chainage';
import type { SampledLine } from '../../alignment/sampled-line';
import { channelWidthOf, floodDepthOf, MOST_IN_CULVERT, waterwayOf } from './hydraulics';
import { RiverProbe } from './river-probe';
import type { Rivers } from './rivers';

export interface StreamCrossing {
  /** The line's sample, and the stream's node. */
  index: number;
  node: number;
  discharge: number;
  /** From square, in radians. */
  skew: number;
  flood: number;
}

/** What the rivers make of each sample of a plan. None of it depends on the profile. */
export interface RiversAlong {
  /** The level of the flood; −∞ on ground that is well clear of it. */
  flood: Float64Array;
  /** 1 in the channel of a river, and in the waterway that its bridge must leave open. */
  channel: Uint8Array;
  bank: Uint8Array;
  /** In order of chainage. */
  crossings: StreamCrossing[];
}

/** A more oblique opening is made no longer: the stream is turned to meet it. */
export const MOST_SKEW = Math.PI / 3;

/** In cells of the network. */
const LEAST_FLOODED = 0.6;

/** The network places a bed only to a cell. If the ground along the line has a dip that near, the bed is in it. */
function lowestNear(line: SampledLine, index: number, reach: number): number {
  const samples = Math.floor(reach / line.spacing);
  let lowest = index;
  for (let near = Math.max(0, index - samples); near <= index + samples; near++) {
    if (line.ground[near]! < line.ground[lowest]!) lowest = near;
  }
  return Math.abs(lowest - index) < samples ? lowest : index;
}

export function riversAlong(line: SampledLine, rivers: Rivers): RiversAlong {
  const { count, x, y, ground } = line;
  const { network, discharge } = rivers;
  const flood = new Float64Array(count).fill(-Infinity);
  const [channel, bank] = [new Uint8Array(count), new Uint8Array(count)];
  const crossings: StreamCrossing[] = [];
  const probe = new RiverProbe(rivers);
  for (let index = 0; index < count; index++) {
    if (Number.isNaN(ground[index])) continue;
    probe.read(x[index]!, y[index]!, ground[index]!);
    flood[index] = probe.flood;
    channel[index] = Number(probe.isInChannel);
    bank[index] = Number(probe.isOnBank);
    if (index + 1 === count) break;
    const east = x[index + 1]! - x[index]!;
    const north = y[index + 1]! - y[index]!;
    for (const node of probe.streamsAtHand(x[index]!, y[index]!)) {
      const below = network.next[node]!;
      const fromX = network.x[node]! - x[index]!;
      const fromY = network.y[node]! - y[index]!;
      const toX = network.x[below]! - x[index]!;
      const toY = network.y[below]! - y[index]!;
      const fromSide = east * fromY - north * fromX;
      const toSide = east * toY - north * toX;
      if (fromSide > 0 === toSide > 0) continue;
      const share = (fromX * toY - fromY * toX) / (toSide - fromSide);
      if (share < 0 || share >= 1) continue;
      const sine =
        Math.abs(toSide - fromSide) / Math.hypot(east, north) / Math.hypot(toX - fromX, toY - fromY);
      const at = lowestNear(line, index, network.frame.cellSize);
      const skew = Math.acos(Math.min(1, sine));
      crossings.push({
        index: at,
        node,
        discharge: discharge[node]!,
        skew,
        flood: Math.max(flood[index]!, ground[at]! + floodDepthOf(discharge[node]!, network.slope[node]!)),
      });
    }
  }

  // The flood plain is known only to a cell, so a line that clips the corner of one is not in it.
  for (const run of line.runsWhere((index) => flood[index]! > -Infinity)) {
    const isSliver =
      lengthOf(run) < LEAST_FLOODED * network.frame.cellSize && run.first > 0 && run.end < count;
    if (isSliver && !channel.subarray(run.first, run.end).includes(1))
      flood.fill(-Infinity, run.first, run.end);
  }

  for (const crossing of crossings) {
    crossing.flood = Math.max(crossing.flood, flood[crossing.index]!);
    if (crossing.discharge <= MOST_IN_CULVERT) continue;
    const samplesIn = (width: number): number =>
      width / 2 / Math.cos(Math.min(MOST_SKEW, crossing.skew)) / line.spacing;
    const [inChannel, inWaterway] = [channelWidthOf, waterwayOf].map((widthOf) =>
      samplesIn(widthOf(crossing.discharge)),
    );
    for (const way of [-1, 1]) {
      for (
        let away = 0, index = crossing.index;
        away < inWaterway! && index in channel;
        away++, index += way
      ) {
        if (away > inChannel! && !(ground[index]! < crossing.flood)) break;
        channel[index] = 1;
        flood[index] = Math.max(flood[index]!, crossing.flood);
      }
    }
  }
  return { flood, channel, bank, crossings: crossings.sort((a, b) => a.index - b.index) };
}
