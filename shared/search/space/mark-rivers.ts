// Lays the flood plain, the banks and the streams on the work raster.
import { distance } from '../../base/geometry';
import { costModelOf } from '../../cost/models';
import { cellsBeside, UNMISSABLE_WIDTH } from '../../land/cells-of';
import { centreOfCell } from '../../land/rivers/flow-surface';
import { channelWidthOf, MOST_DIVERTED, MOST_IN_CULVERT } from '../../land/rivers/hydraulics';
import { RiverProbe } from '../../land/rivers/river-probe';
import type { Problem } from '../../problem/problem';
import type { RasterFrame } from '../../terrain/ground';
import { culvertFor, roomFor } from '../../works/culverts';
import { DECK_DEPTH, rampFrom } from '../../works/river-demands';
import { tableForFlood, type SearchPrices } from './search-prices';
import { MARKED_LAND, PLAIN_LAND, type WorkRaster } from './work-raster';

/** As the exact profile keeps over every limit. */
const LEVEL_MARGIN = 0.5;
/** So many small streams lie where the profile cannot be lifted for them. */
const DIVERTED_SHARE = 0.3;

function floodsAlongRow(
  probe: RiverProbe,
  { west, south, cellSize, columns }: RasterFrame,
  heights: Float32Array,
  row: number,
  visit: (cell: number, flood: number) => void,
): void {
  for (let column = 0, cell = row * columns; column < columns; column++, cell++) {
    const flood = probe.plainFloodAt(west + column * cellSize, south + row * cellSize, heights[cell]!);
    if (flood > -Infinity) visit(cell, flood);
  }
}

/** Marks rows `first` to `end` − 1, whose ground must have been filled. `problem` is that of the whole line. */
export function markRivers(
  { frame, heights, land, fields }: WorkRaster,
  problem: Problem,
  prices: SearchPrices,
  rows: { first: number; end: number },
): void {
  const { rivers } = problem;
  if (!rivers) return;
  const { network, discharge, depth, freeboard, culvertCover } = rivers;
  const { west, south, cellSize, columns } = frame;
  const model = costModelOf(problem);
  const probe = new RiverProbe(rivers);
  const [fromStart, fromEnd] = [rampFrom(problem, 'from'), rampFrom(problem, 'to')];
  const mark = (cell: number): void => {
    if (land[cell] === PLAIN_LAND) land[cell] = MARKED_LAND;
  };
  const keepAbove = (cell: number, level: number, overWater: boolean): void => {
    const place = centreOfCell(frame, cell);
    const eased = Math.min(
      fromStart(level, distance(place, problem.from)),
      fromEnd(level, distance(place, problem.to)),
    );
    const table = tableForFlood(prices, eased + LEVEL_MARGIN - heights[cell]!, overWater);
    fields.passage[cell] = Math.max(fields.passage[cell]!, table);
    mark(cell);
  };

  const markPlain = (cell: number, flood: number): void => {
    keepAbove(cell, flood + freeboard, false);
    fields.surcharge[cell] = model.floodPrice(flood - heights[cell]!, false);
  };
  for (let row = rows.first; row < rows.end; row++) floodsAlongRow(probe, frame, heights, row, markPlain);

  const isProbed = new Uint8Array((rows.end - rows.first) * columns);
  const markBank = (cell: number): void => {
    if (isProbed[cell - rows.first * columns]) return;
    isProbed[cell - rows.first * columns] = 1;
    const { x, y } = centreOfCell(frame, cell);
    probe.read(x, y, heights[cell]!);
    if (probe.flood === -Infinity) return;
    keepAbove(cell, probe.flood + freeboard + (probe.isInChannel ? DECK_DEPTH : 0), probe.isInChannel);
    fields.surcharge[cell] = probe.isInChannel
      ? 0
      : model.floodPrice(probe.flood - heights[cell]!, probe.isOnBank);
  };

  const band = { ...frame, south: south + rows.first * cellSize, rows: rows.end - rows.first };
  const reach = network.squares.cellSize;
  for (let node = 0; node < network.count; node++) {
    const y = network.y[node]!;
    if (y < band.south - reach || y > band.south + band.rows * cellSize + reach) continue;
    const [flow, below, x] = [discharge[node]!, network.next[node]!, network.x[node]!];
    if (flow === 0 || below < 0 || x < west - reach || x > west + columns * cellSize + reach) continue;
    const next = { x: network.x[below]!, y: network.y[below]! };
    const stroke = (width: number, visit: (cell: number) => void): void =>
      cellsBeside(band, { x, y }, next, width / 2, (cell) => visit(cell + rows.first * columns));
    const isBridged = flow > MOST_IN_CULVERT;
    const width = Math.max(UNMISSABLE_WIDTH, 1.5 * cellSize, isBridged ? channelWidthOf(flow) : 0);
    const room = isBridged ? depth[node]! + freeboard + DECK_DEPTH : roomFor(culvertFor(flow), culvertCover);
    // The strip of a river is priced as a bridge already, so the opening adds only the rest of its waterway.
    const price = isBridged
      ? Math.max(0, model.openingPrice(flow) / width - model.metrePrice(room, 0, true))
      : (model.openingPrice(flow) +
          (flow > MOST_DIVERTED ? 0 : DIVERTED_SHARE * model.diversionPrice(flow))) /
        width;
    if (isBridged) stroke(channelWidthOf(flow) + 2 * network.frame.cellSize, markBank);
    stroke(width, (cell) => {
      if (flow > MOST_DIVERTED) keepAbove(cell, heights[cell]! + room, isBridged);
      fields.opening[cell] = Math.max(fields.opening[cell]!, price);
      mark(cell);
    });
  }
}
