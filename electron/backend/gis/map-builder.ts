import { boundsOf, centreOf, grown, overlaps } from '../../../shared/base/bounds';
import type { Bounds, Point } from '../../../shared/base/geometry';
import { boxHolds, clipLine, clipRing, signedArea } from '../../../shared/gis/clip';
import type { MapFeature, MapFeatures } from '../../../shared/land/map/map-features';
import { FeaturePacker } from '../../../shared/land/map/pack-features';
import { InputError } from '../../../shared/text/input-error';
import { type Param, say } from '../../../shared/text/message';
import { SHAPE_OF_CLASS } from '../../../shared/wire/maps';

/** In metres: what stands just off the terrain may still be within the setback of a line on it. */
const MARGIN = 100;
/** With more, reading would take over 1.5 GB. */
const [MOST_FEATURES, MOST_POINTS] = [3.5e6, 28e6];
/** In m². Less is what clipping leaves of a ring that only passes round a corner. */
const LEAST_AREA = 0.01;

/** Keeps the part of each feature that lies on the terrain. */
export class MapBuilder {
  count = 0;
  private points = 0;
  private readonly box: Bounds;
  private readonly packer: FeaturePacker;

  constructor(
    private readonly file: Param,
    readonly terrain: Bounds,
  ) {
    this.box = grown(terrain, MARGIN);
    this.packer = new FeaturePacker(centreOf(terrain));
  }

  /** A line that leaves the terrain and comes back becomes several features with one key. */
  add(feature: MapFeature): void {
    const { box } = this;
    const [first = []] = feature.parts;
    const shape = SHAPE_OF_CLASS[feature.class];
    if (shape === 'polygon') this.keep(feature, this.ringsOn(feature));
    else if (shape === 'point') this.keep(feature, first[0] && boxHolds(box, first[0]) ? [first] : []);
    else if (first.length > 1) for (const piece of clipLine(first, box)) this.keep(feature, [piece]);
  }

  finish(credits?: string[]): MapFeatures {
    return this.packer.finish(credits);
  }

  private ringsOn({ class: kind, parts }: MapFeature): Point[][] {
    const near = parts.filter((ring) => ring.length > 2 && overlaps(boundsOf(ring)!, this.box));
    // A building is bought whole.
    const rings = kind === 'building' ? near : near.map((ring) => clipRing(ring, this.box));
    return rings.filter((ring) => Math.abs(signedArea(ring)) > LEAST_AREA);
  }

  private keep(feature: MapFeature, parts: Point[][]): void {
    if (parts.length === 0) return;
    for (const part of parts) this.points += part.length;
    if (++this.count > MOST_FEATURES || this.points > MOST_POINTS)
      throw new InputError(say('maps.tooMuch', { file: this.file }));
    this.packer.add({ ...feature, parts });
  }
}
