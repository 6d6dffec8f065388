// Letting water through the line, and keeping it off the line.
import { lengthOf } from '../../alignment/chainage';
import { cellAt } from '../../land/rivers/flow-surface';
import { MOST_DIVERTED, MOST_IN_CULVERT } from '../../land/rivers/hydraulics';
import { LEAST_STREAM } from '../../land/rivers/network';
import { isSideChannel, type Rivers } from '../../land/rivers/rivers';
import { MOST_SKEW, type RiversAlong, type StreamCrossing } from '../../land/rivers/rivers-along';
import { TOLERANCE } from '../../rules/rules';
import { culvertFor, INVERT_DEPTH, priceFactorOf, roomFor } from '../../works/culverts';
import { drainagePaths } from '../../works/ground-dips';
import type { Opening } from '../../works/openings';
import { DECK_DEPTH } from '../../works/river-demands';
import { BRIDGE, EARTHWORK, TUNNEL } from '../../works/structures';
import type { BuiltLine, Item } from './item';

/** A dip in the ground this near to a stream's opening drains into it. */
const DIP_REACH = 150;
/** The height of bank by which the search reckons the length of a culvert. */
const TYPICAL_BANK = 4;

/** Water that must pass the line at a sample. Only a stream has a known `flood`. */
interface Passage
  extends
    Pick<Opening, 'catchment' | 'isCutOff' | 'isSideChannel'>,
    Pick<StreamCrossing, 'index' | 'discharge' | 'skew'> {
  flood?: number;
}

/** The water that gathers against a bank though it is no stream. In a cutting the ditch takes it. */
function dipsBetweenStreams(
  { line, works }: BuiltLine,
  rivers: Rivers,
  { crossings }: RiversAlong,
): Passage[] {
  const { frame, gathered } = rivers.network;
  return drainagePaths(line.ground).flatMap((index) => {
    const isApart = crossings.every((stream) => Math.abs(stream.index - index) * line.spacing > DIP_REACH);
    const cell = cellAt(frame, line.x[index]!, line.y[index]!);
    const catchment = (LEAST_STREAM * (gathered[cell] ?? 1)) / 255;
    const discharge = Math.min(MOST_DIVERTED, rivers.floodFactor * catchment ** rivers.floodExponent);
    const hasRoom = line.height[index]! >= roomFor(culvertFor(discharge), rivers.culvertCover);
    return isApart && hasRoom && works[index] === EARTHWORK
      ? [{ index, catchment, discharge, skew: 0, isCutOff: false, isSideChannel: false }]
      : [];
  });
}

export const openings: Item = (prices, section) => {
  const culvertPrice = (discharge: number, barrel: number): number =>
    priceFactorOf(culvertFor(discharge)) * (prices.culvert + prices.culvertPerMetre * barrel);
  const diversionPrice = (discharge: number): number =>
    priceFactorOf(culvertFor(discharge)) * prices.streamDiversion;
  const widthAt = ({ earthworks }: BuiltLine, index: number): number =>
    earthworks.leftOffset[index]! + earthworks.rightOffset[index]!;

  /** Without rivers no catchment is known, so each dip of the ground gets the smallest pipe. */
  function bookDips(built: BuiltLine): number[] {
    const dips = drainagePaths(built.line.ground).filter((index) => built.works[index] === EARTHWORK);
    for (const index of dips) built.ledger.add('culverts', index, culvertPrice(0, widthAt(built, index)));
    return dips.map((index) => built.line.chainage[index]!);
  }

  function bookOpenings(built: BuiltLine, rivers: Rivers, along: RiversAlong): Opening[] {
    const { line, works, ledger } = built;
    const streams = along.crossings.map(({ index, node, discharge, skew, flood }): Passage => ({
      index,
      catchment: rivers.catchment[node]!,
      discharge,
      skew,
      isCutOff: rivers.isCutOff[node] === 1,
      isSideChannel: isSideChannel(rivers, node),
      flood,
    }));
    const bridges = line.runsWhere((index) => works[index] === BRIDGE);
    return [...streams, ...dipsBetweenStreams(built, rivers, along)]
      .filter(({ index }) => works[index] !== TUNNEL)
      .sort((a, b) => a.index - b.index)
      .map(({ index, catchment, discharge, skew, isCutOff, isSideChannel, flood }): Opening => {
        const [ground, level] = [line.ground[index]!, line.level[index]!];
        // Added to, since spreading it for hundreds of openings would slow a drag.
        const stream = {
          chainage: line.chainage[index]!,
          catchment,
          discharge,
          skew: (180 * skew) / Math.PI,
          isCutOff,
          isSideChannel,
        };
        const bridge = bridges.find(({ first, end }) => first <= index && index < end);
        if (bridge) {
          const soffit = level - DECK_DEPTH;
          const size = { width: lengthOf(bridge), height: Math.max(0, soffit - ground) };
          return Object.assign(stream, {
            kind: 'bridge' as const,
            size,
            invert: ground,
            floodLevel: flood!,
            freeboard: soffit - flood!,
            cost: 0,
          });
        }
        const culvert = culvertFor(discharge);
        const isTooLow =
          line.height[index]! < roomFor(culvert, rivers.culvertCover) - TOLERANCE.heightOverGround;
        // A larger stream without room is a violation, and is not made cheaper by that.
        const isDiverted = isTooLow && discharge <= MOST_DIVERTED;
        const barrel = widthAt(built, index) / Math.cos(Math.min(MOST_SKEW, skew));
        const cost =
          culvertPrice(Math.min(discharge, MOST_IN_CULVERT), barrel) +
          (isTooLow ? diversionPrice(discharge) : 0);
        ledger.add(isDiverted ? 'streamDiversions' : 'culverts', index, cost);
        const invert = ground - INVERT_DEPTH;
        const floodLevel = Math.max(along.flood[index]!, invert + culvert.height);
        const size = { width: culvert.width, height: culvert.height };
        return Object.assign(stream, {
          kind: isDiverted ? ('diversion' as const) : culvert.kind,
          size,
          invert,
          floodLevel,
          freeboard: level - floodLevel,
          cost,
        });
      });
  }

  return {
    culvert: (discharge) =>
      culvertPrice(discharge, section.formationWidth + 2 * TYPICAL_BANK * section.fillSlope),
    diversion: diversionPrice,
    book(built) {
      const [rivers, along] = [built.problem.rivers, built.land.rivers];
      if (!rivers || !along) return { culverts: bookDips(built) };
      const openings = bookOpenings(built, rivers, along);
      const culverts = openings.filter(({ kind }) => kind === 'pipe' || kind === 'box');
      return { culverts: culverts.map(({ chainage }) => chainage), openings };
    },
  };
};

/** Both slopes of a bank are faced up to the flood, and beside a river its toe is guarded against scour. */
export const protection: Item = (prices, section) => {
  const perMetreOfDepth = 2 * Math.hypot(1, section.fillSlope) * prices.slopeProtection;
  const inFlood = (depth: number, isOnBank: boolean): number =>
    Math.max(0, depth) * perMetreOfDepth + (isOnBank ? prices.bankProtection : 0);
  return {
    inFlood,
    book({ line, land, works, ledger }) {
      if (!land.rivers) return;
      const { flood, bank } = land.rivers;
      const price = new Float64Array(line.count);
      for (let index = 0; index < line.count; index++) {
        if (works[index] === EARTHWORK && flood[index]! > -Infinity)
          price[index] = inFlood(flood[index]! - line.ground[index]!, bank[index] === 1);
      }
      ledger.addMeasured('bankProtection', price);
    },
  };
};
