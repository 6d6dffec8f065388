/** The layer of a vector tile of streams. */
export const STREAMS_LAYER = 'streams';

/** What each line in it says. */
export interface DrawnStream {
  /** `off` is a false stream, and `side` a side channel. */
  kind: 'stream' | 'side' | 'off';
  /** The common logarithm of the catchment in km², in steps. */
  size: number;
  isCutOff: boolean;
}
