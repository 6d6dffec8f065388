import type { LayerSpecification } from 'maplibre-gl';
import { TILE_SIZE, tileZoomFor } from '../../shared/wire/map-tile';
import type { SiteDescription } from '../../shared/wire/site';
import type { Projection } from '../terrain/projection';
import type { DrawingStyle, Drawing } from './drawing';
import { LABEL_FONT, labelPaint } from './palette';
import { tileUrl } from './tiles/tile-protocol';
import type { TileRecipe } from './tiles/tile-request';

export type TerrainLook = 'contours' | 'hillshade' | 'slope' | 'heights';

const DEEPEST_ZOOM = 21;

const heightsOf = (site: SiteDescription): string => `${site.tiles}/heights`;
const rangeOf = (site: SiteDescription) => site.heightRange ?? { min: 0, max: 0 };

/** Where there are tiles, and the zoom past which they hold no more detail. */
export function coverage(
  { bounds, cellSize }: Pick<SiteDescription, 'bounds' | 'cellSize'>,
  projection: Projection,
) {
  const box = projection.boundsOnMap(bounds);
  const maxzoom = Math.max(
    0,
    Math.min(Math.ceil(tileZoomFor(cellSize, (box[1] + box[3]) / 2)), DEEPEST_ZOOM),
  );
  return { bounds: box, maxzoom };
}

export function rasterDrawing(
  id: string,
  recipe: TileRecipe,
  area: Pick<SiteDescription, 'bounds' | 'cellSize'>,
  { projection, opacity }: DrawingStyle,
): Drawing {
  return {
    sources: {
      [id]: { type: 'raster', tiles: [tileUrl(recipe)], tileSize: TILE_SIZE, ...coverage(area, projection) },
    },
    layers: [
      { id, source: id, type: 'raster', paint: { 'raster-opacity': opacity, 'raster-fade-duration': 0 } },
    ],
  };
}

function contourDrawing(
  site: SiteDescription,
  { projection, palette, colour, opacity }: DrawingStyle,
): Drawing {
  const { bounds, maxzoom } = coverage(site, projection);
  const relief = rangeOf(site).max - rangeOf(site).min;
  // Apart on the steepest ground that such relief suggests, yet still a dozen over a plain.
  const finestInterval = site.cellSize * Math.min(0.35, Math.max(0.02, relief / 3000));
  const tiles = [tileUrl({ source: heightsOf(site), look: 'contours', finestInterval, finestZoom: maxzoom })];
  const common = { source: 'contours', 'source-layer': 'contours' };
  const layers: LayerSpecification[] = [
    {
      ...common,
      id: 'contours',
      type: 'line',
      paint: {
        'line-color': colour,
        'line-width': ['match', ['get', 'level'], 1, 0.9, 0.5],
        'line-opacity': 0.4 * opacity,
      },
    },
    {
      ...common,
      id: 'contours:labels',
      type: 'symbol',
      filter: ['>', ['get', 'level'], 0],
      layout: {
        'symbol-placement': 'line',
        'symbol-spacing': 320,
        'text-field': ['to-string', ['get', 'ele']],
        'text-font': LABEL_FONT,
        'text-size': 9,
        'text-padding': 12,
      },
      paint: { ...labelPaint(palette, colour, opacity), 'text-halo-width': 0.7 },
    },
  ];
  return { sources: { contours: { type: 'vector', tiles, bounds, maxzoom: maxzoom + 2 } }, layers };
}

export function terrainDrawing(look: TerrainLook, site: SiteDescription, style: DrawingStyle): Drawing {
  if (look === 'contours') return contourDrawing(site, style);
  const { min: low, max: high } = rangeOf(site);
  const { theme } = style.palette;
  const recipes = {
    heights: { look: 'heights', theme, low, high },
    hillshade: { look: 'hillshade', theme },
    slope: { look: 'slope' },
  } as const;
  return rasterDrawing(look, { source: heightsOf(site), ...recipes[look] }, site, style);
}

export const RELIEF_SOURCE = 'relief';

/** The source that the 3D view raises the map by. */
export function reliefDrawing(site: SiteDescription, projection: Projection): Drawing {
  const tiles = [tileUrl({ source: heightsOf(site), look: 'elevation', floor: rangeOf(site).min })];
  const { maxzoom } = coverage(site, projection);
  return {
    sources: {
      [RELIEF_SOURCE]: { type: 'raster-dem', encoding: 'terrarium', tiles, tileSize: TILE_SIZE, maxzoom },
    },
    layers: [],
  };
}
