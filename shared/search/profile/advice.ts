// Advisory limits on the profile have a small price, so that they are kept wherever that costs little.
import { needsVerticalCurve } from '../../rules/least-geometry';
import { tunnelDepthOf, type Limits } from '../../rules/rules';
import type { SearchSpace } from '../space/search-space';

/** In metres of the cheapest line: for a vertical curve on a transition, and for a sag in a tunnel. */
const CURVE_ON_TRANSITION = 8;
const SAG_IN_TUNNEL = 80;
/** As shares of the cheapest line: for a metre of cutting that does not drain, and of low line on a valley floor. */
const FLAT_CUTTING = 0.05;
const LOW_ON_VALLEY_FLOOR = 0.1;
/** Price and least lengths start a tunnel at about this share of the depth that forces one. */
const PORTAL_SHARE = 0.6;

export class Advice {
  readonly limits: Limits;
  readonly flatCuttingPrice: number;
  readonly floodPrice: number;

  constructor(private readonly space: SearchSpace) {
    this.limits = space.problem.rules.advisory ?? {};
    this.flatCuttingPrice = FLAT_CUTTING * space.prices.cheapest;
    this.floodPrice = LOW_ON_VALLEY_FLOOR * space.prices.cheapest;
  }

  /** `overlap` is that of the vertex's curve with a transition, and `cover` the depth of ground over it. */
  priceOfVertex(change: number, overlap: number, isSag: boolean, cover: number): number {
    const { rules } = this.space.problem;
    const onTransition =
      this.limits.verticalCurvesClearOfTransitions && overlap > 0 && needsVerticalCurve(rules, change);
    const sagsInTunnel = this.limits.noTunnelSag && isSag && cover > PORTAL_SHARE * tunnelDepthOf(rules);
    return (
      ((onTransition ? CURVE_ON_TRANSITION : 0) + (sagsInTunnel ? SAG_IN_TUNNEL : 0)) *
      this.space.prices.cheapest
    );
  }
}
