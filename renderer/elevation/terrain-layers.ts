import { Bandage, Fingerprint, Grip, Mountain, Palette as PaletteIcon, TriangleRight } from '@lucide/vue';
import { boundsOf } from '../../shared/base/bounds';
import type { Point } from '../../shared/base/geometry';
import type { SiteDescription } from '../../shared/wire/site';
import type { LayerSource } from '../layers/layer';
import type { Palette } from '../map/palette';
import { rasterDrawing, terrainDrawing, type TerrainLook } from '../map/terrain-drawing';
import { HEIGHT_RAMPS, SLOPE_RAMP, STEEPEST_SLOPE_DEGREES } from '../map/tiles/ramps';
import { metres, t } from '../preferences/wording';
import { useTerrain } from '../terrain/terrain-store';
import { pointsDrawing } from './points-drawing';

/** Where the terrain comes from a survey, and where it was made up. */
function coverLayers(site: SiteDescription, points: Point[]): LayerSource[] {
  const survey: LayerSource = {
    key: 'survey',
    name: t('layer.survey'),
    icon: Grip,
    colour: '#c2255c',
    bounds: () => boundsOf(points),
    draw: (style) => pointsDrawing('survey', points, style),
  };
  const filled: LayerSource = {
    key: 'filled',
    name: t('layer.filled'),
    icon: Bandage,
    bounds: () => site.bounds,
    draw: (style) =>
      rasterDrawing('filled', { source: `${site.tiles}/filled`, look: 'picture' }, site, style),
  };
  return [...(site.hasSurvey ? [survey] : []), ...(site.filledCells ? [filled] : [])];
}

function lookLayer(
  site: SiteDescription,
  look: TerrainLook,
  more: Partial<LayerSource> & Pick<LayerSource, 'icon'>,
): LayerSource {
  return {
    key: look,
    name: t(`layer.${look}`),
    bounds: () => site.bounds,
    draw: (style) => terrainDrawing(look, site, style),
    ...more,
  };
}

/** The terrain's lines and marks. */
export function contourLayers(palette: Palette): LayerSource[] {
  const { site, surveyPoints } = useTerrain();
  if (!site) return [];
  const contours = lookLayer(site, 'contours', { icon: Fingerprint, colour: palette.contour });
  return [...coverLayers(site, surveyPoints), ...(site.heightRange ? [contours] : [])];
}

export function shadingLayers(palette: Palette): LayerSource[] {
  const { site } = useTerrain();
  if (!site) return [];
  const hillshade = lookLayer(site, 'hillshade', { icon: Mountain });
  if (!site.heightRange) return [hillshade];
  const { min, max } = site.heightRange;
  return [
    hillshade,
    lookLayer(site, 'slope', {
      icon: TriangleRight,
      visible: false,
      legend: { ramp: SLOPE_RAMP, low: '0°', high: `${STEEPEST_SLOPE_DEGREES}°` },
    }),
    lookLayer(site, 'heights', {
      icon: PaletteIcon,
      legend: { ramp: HEIGHT_RAMPS[palette.theme], low: metres(min), high: metres(max) },
    }),
  ];
}
