// What a line pays for where it runs, under either model: exactly, and as a surcharge on the search's cells.
import { cellsAlong, UNMISSABLE_WIDTH } from '../land/cells-of';
import { fieldOf } from '../land/fields';
import type { Problem } from '../problem/problem';
import type { RasterFrame } from '../terrain/ground';
import { EARTHWORK } from '../works/structures';
import type { LineToPrice, Works } from './cost-model';
import { costModelOf } from './models';

interface PlaceItem {
  book(line: LineToPrice & Works): void;
  /** Gives the extra price of a metre of line in each cell that has one. */
  surcharge(problem: Problem, frame: RasterFrame, add: (cell: number, price: number) => void): void;
}

/** A zone's price of land is booked with the land, by the width that is really taken. */
const zones: PlaceItem = {
  book: ({ land, ledger }) => ledger.addMeasured('zones', land.linePrice),
  surcharge(problem, frame, add) {
    const { landWidth } = costModelOf(problem);
    fieldOf(problem, 'linePrice').lay(frame, add);
    fieldOf(problem, 'landPrice').lay(frame, (cell, price) => add(cell, price * landWidth));
  },
};

const crossings: PlaceItem = {
  book({ line, problem, ledger, works }) {
    for (const { points, price } of problem.crossings) {
      for (const index of line.trace.crossingsOf(points).map((chainage) => line.indexAt(chainage))) {
        if (works[index] === EARTHWORK) ledger.add('crossings', index, price);
      }
    }
  },
  surcharge(problem, frame, add) {
    for (const { points, price } of problem.crossings) {
      const cells = new Set<number>();
      cellsAlong(frame, points, UNMISSABLE_WIDTH, (cell) => cells.add(cell));
      for (const cell of cells) add(cell, price / UNMISSABLE_WIDTH);
    }
  },
};

export const PLACE_ITEMS = [zones, crossings];
