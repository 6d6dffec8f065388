import type { LandKind } from '../land/land';

export interface TakenBuilding {
  key: string;
  name: string;
  chainage: number;
  /** Of its nearest part from the centre line, positive to the right; and the place of its middle. */
  offset: number;
  x: number;
  y: number;
  cost: number;
}

/** What a line takes from others. */
export interface LandTake {
  /** In order of chainage. */
  buildings: TakenBuilding[];
  /** Kinds may overlap, as a forest and a protected area do. `other` is of no kind; a kind that gives nothing is left out. */
  hectares: Partial<Record<LandKind | 'other', number>>;
  /** The metres of road and railway that the works bury. */
  relocated: number;
}
