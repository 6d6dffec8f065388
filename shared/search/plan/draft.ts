import { lastAtOrBefore, type Stretch } from '../../alignment/chainage';
import { clamp, lerp } from '../../base/geometry';
import type { DesignLimits } from '../request/design-limits';
import { linkBends, pieceLength, type Bend, type Link } from './bends';
import { hostOf, middleOn, stretchAround, type StationPlace } from './station-places';

/** A legal plan with a rough profile: what the search passes between its stages. */
export interface Draft {
  bends: Bend[];
  /** For each bend but the last, evenly spaced levels along its curve and the straight after it; at least one. */
  levels: Float32Array[];
  /** The problem's stations, and those that the search has placed to keep their spacing. */
  stations: StationPlace[];
}

export interface PricedDraft extends Draft {
  /** The search's own estimate, with its penalties. Never reported. */
  estimate: number;
}

export function byEstimate(a: PricedDraft, b: PricedDraft): number {
  return a.estimate - b.estimate;
}

/** A draft read by chainage. */
export class DraftCurve {
  private readonly links: Link[];
  /** The chainage of each piece, and then of the end. */
  private readonly starts = [0];

  constructor(
    private readonly draft: Draft,
    limits: DesignLimits,
  ) {
    this.links = linkBends(draft.bends, limits)!;
    this.links.forEach((_, piece) =>
      this.starts.push(this.starts[piece]! + pieceLength(draft.bends, this.links, piece)),
    );
  }

  levelAt(chainage: number): number {
    const { starts } = this;
    const piece = Math.min(this.links.length - 1, lastAtOrBefore(starts, chainage));
    const levels = this.draft.levels[piece]!;
    const share = (chainage - starts[piece]!) / (starts[piece + 1]! - starts[piece]!);
    const place = clamp(share * levels.length - 0.5, 0, levels.length - 1);
    return lerp(levels[Math.floor(place)]!, levels[Math.ceil(place)]!, place % 1);
  }

  stretchOf(station: StationPlace): Stretch {
    const { piece } = hostOf(station, this.draft.bends, this.links);
    const link = this.links[piece]!;
    const middle = this.starts[piece + 1]! - link.span + middleOn(station, this.draft.bends[piece]!, link);
    return stretchAround(middle, station.length);
  }
}
