import {
  Bandage,
  Fingerprint,
  Grip,
  Image,
  ImageOff,
  Mountain,
  Palette as PaletteIcon,
  TriangleRight,
} from '@lucide/vue';
import { boundsOf } from '../../shared/base/bounds';
import type { Point } from '../../shared/base/geometry';
import type { Project } from '../../shared/document/project';
import { fileNameOf } from '../../shared/wire/files';
import type { HeldBackdrop } from '../../shared/wire/land';
import type { SiteDescription } from '../../shared/wire/site';
import { NOTHING } from '../map/drawing';
import { pointsDrawing } from '../map/land-drawing';
import type { Palette } from '../map/palette';
import { rasterDrawing, terrainDrawing, type TerrainLook } from '../map/terrain-drawing';
import { HEIGHT_RAMPS, SLOPE_RAMP, STEEPEST_SLOPE_DEGREES } from '../map/tiles/ramps';
import { metres, t } from '../preferences/wording';
import { backdropKey } from '../project/layer-styles';
import { useProject } from '../project/project-store';
import type { LayerSource } from './layer';

export function backdropLayers({ backdrops }: Project, held: Map<string, HeldBackdrop>): LayerSource[] {
  return backdrops.map((file) => {
    const key = backdropKey(file);
    const picture = held.get(file.path);
    return {
      key,
      name: fileNameOf(file.path),
      icon: picture ? Image : ImageOff,
      bounds: () => picture?.bounds,
      remove: () =>
        useProject().change('step.remove', { backdrops: backdrops.filter((other) => other !== file) }),
      draw: (style) =>
        picture ? rasterDrawing(key, { source: picture.tiles, look: 'picture' }, picture, style) : NOTHING,
    };
  });
}

/** Where the terrain comes from a survey, and where it was made up. */
export function coverLayers(site: SiteDescription, points: Point[]): LayerSource[] {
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

/** Backdrops lie under the contours, which help to read them, and over the shading, which would muddy them. */
export function terrainLayers(
  site: SiteDescription,
  palette: Palette,
  backdrops: LayerSource[],
): LayerSource[] {
  const layer = (look: TerrainLook, more: Partial<LayerSource> & Pick<LayerSource, 'icon'>): LayerSource => ({
    key: look,
    name: t(`layer.${look}`),
    bounds: () => site.bounds,
    draw: (style) => terrainDrawing(look, site, style),
    ...more,
  });
  const hillshade = layer('hillshade', { icon: Mountain });
  if (!site.heightRange) return [hillshade];
  const { min, max } = site.heightRange;
  return [
    layer('contours', { icon: Fingerprint, colour: palette.contour }),
    ...backdrops,
    hillshade,
    layer('slope', {
      icon: TriangleRight,
      visible: false,
      legend: { ramp: SLOPE_RAMP, low: '0°', high: `${STEEPEST_SLOPE_DEGREES}°` },
    }),
    layer('heights', {
      icon: PaletteIcon,
      legend: { ramp: HEIGHT_RAMPS[palette.theme], low: metres(min), high: metres(max) },
    }),
  ];
}
