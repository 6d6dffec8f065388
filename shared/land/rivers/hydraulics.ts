// The size of a flood and of its channel, from a catchment alone. All of it is for planning, and none was calibrated.
import { clamp } from '../../base/geometry';

/** In m³/s. A smaller stream in a cutting can be led along it or carried over; a larger one needs a bridge. */
export const MOST_DIVERTED = 10;
export const MOST_IN_CULVERT = 40;

/** Lacey's regime width, in metres for the root of the discharge: what a bridge must leave open. */
const WATERWAY_FACTOR = 4.75;
const CHANNEL_SHARE = 0.5;
/** Manning's n for a natural channel. */
const ROUGHNESS = 0.04;
/** A coarse model has no true section or slope, so the depth is held between these multiples of Q^0.3. */
const DEPTH_BOUNDS = { least: 0.4, most: 0.55, exponent: 0.3 };

export function waterwayOf(discharge: number): number {
  return WATERWAY_FACTOR * Math.sqrt(discharge);
}

export function channelWidthOf(discharge: number): number {
  return CHANNEL_SHARE * waterwayOf(discharge);
}

/** Manning's formula for a wide channel. */
export function floodDepthOf(discharge: number, slope: number): number {
  if (discharge === 0) return 0;
  const depth = ((ROUGHNESS * discharge) / channelWidthOf(discharge) / Math.sqrt(slope)) ** 0.6;
  const scale = discharge ** DEPTH_BOUNDS.exponent;
  return clamp(depth, DEPTH_BOUNDS.least * scale, DEPTH_BOUNDS.most * scale);
}

/** A side channel takes this share of its river's flood, but no more than one short bridge passes, in m³/s. */
const SPILL = { share: 0.5, most: 60 };

export function spillOf(riverDischarge: number): number {
  return Math.min(SPILL.most, SPILL.share * riverDischarge);
}
