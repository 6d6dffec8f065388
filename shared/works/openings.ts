import { greatest } from 'd3-array';
import type { Structure } from './structures';

export const OPENING_KINDS = ['pipe', 'box', 'bridge', 'diversion'] as const;

/** Where water passes the line. A `diversion` leads a small stream along a cutting, or carries it over. */
export interface Opening {
  chainage: number;
  /** In km², and its design flood in m³/s. */
  catchment: number;
  discharge: number;
  /** Whether the terrain's edge cuts the catchment off, so that it may be larger. */
  isCutOff: boolean;
  /** Whether the flood is what a river spills this way across its plain. */
  isSideChannel: boolean;
  kind: (typeof OPENING_KINDS)[number];
  /** Inside, in metres. A bridge's width is its whole length. */
  size: { width: number; height: number };
  /** From square, in degrees. */
  skew: number;
  /** The levels of its floor and of the flood. */
  invert: number;
  floodLevel: number;
  /** From the flood to the underside of a bridge, or else to the formation. */
  freeboard: number;
  cost: number;
}

/** A bridge's whole cost stands with its largest stream, so that the schedule counts it once. */
export function withBridgeCosts(openings: readonly Opening[], structures: readonly Structure[]): Opening[] {
  const costs = new Map(
    structures.map(({ from, to, cost }) => [
      greatest(
        openings.filter(({ kind, chainage }) => kind === 'bridge' && from <= chainage && chainage <= to),
        ({ discharge }) => discharge,
      ),
      cost,
    ]),
  );
  return openings.map((opening) =>
    costs.has(opening) ? { ...opening, cost: costs.get(opening)! } : opening,
  );
}
