import type { Prices } from '../../problem/prices';
import type { Section } from '../../problem/section';
import type { Earthworks } from '../../works/earthworks';
import type { HalfSection } from '../../works/half-section';
import type { LineToPrice, Pricing, Quantities } from '../cost-model';
import type { GroundPlace } from '../ground-place';

/** A line whose works are chosen and measured. */
export interface BuiltLine extends LineToPrice {
  works: Uint8Array;
  earthworks: Earthworks;
  /** As the items before have measured them. */
  quantities: Partial<Quantities>;
}

/** What a line costs as far as one place on it can tell. These choose the works, and guide the search. */
export interface LocalPrices {
  /** For a metre of line, built in that way. */
  earthwork: (left: HalfSection, right: HalfSection, place: GroundPlace) => number;
  bridge: (height: number, overWater: boolean) => number;
  tunnel: (length: number, depth: number, place: GroundPlace) => number;
  /** Extra for a metre at this level that is not in tunnel. */
  inTheOpen: (level: number) => number;
  inFlood: (depth: number, isOnBank: boolean) => number;
  /** For each stream, by its flood. */
  culvert: (discharge: number) => number;
  diversion: (discharge: number) => number;
  /** For each end of a bridge, and of a tunnel. */
  abutment: number;
  portal: number;
  /** However the line is built. */
  perMetre: number;
  perRadian: number;
  perMetreOfRise: number;
}

/** One thing that the `quantities` model pays for: exactly on a built line, and by its share of each local price. */
export type Item = (
  prices: Prices,
  section: Section,
  pricing: Pricing,
) => Partial<LocalPrices> & {
  book: ((line: BuiltLine) => Partial<Quantities>) | ((line: BuiltLine) => void);
};
