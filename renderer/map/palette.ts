import { MAP_CLASSES } from '../../shared/land/map/map-features';

/** Materials take these in turn. Each is also a variable of the style sheet. */
export const GEOLOGY_COLOURS = [
  'geology-1',
  'geology-2',
  'geology-3',
  'geology-4',
  'geology-5',
  'geology-6',
] as const;

const NAMES = [
  'map',
  'text',
  'halo',
  'casing',
  'contour',
  'accent',
  'radius',
  'warning',
  'fault',
  'fill',
  'cut',
  'bridge',
  'tunnel',
  'river',
  'flood',
  'pit',
  'tip',
  ...GEOLOGY_COLOURS,
  'taken',
  ...[...MAP_CLASSES, 'casing' as const, 'name' as const].map((name) => `map-${name}` as const),
] as const;

export type Palette = Record<(typeof NAMES)[number], string> & { theme: 'light' | 'dark' };

/** The theme's colours, read from the style sheet so that plan and profile agree. */
export function readPalette(theme: Palette['theme']): Palette {
  const style = getComputedStyle(document.documentElement);
  return {
    ...Object.fromEntries(NAMES.map((name) => [name, style.getPropertyValue(`--${name}`)])),
    theme,
  } as Palette;
}

/** With no `glyphs` in its style, MapLibre draws labels in the page's own font. */
export const LABEL_FONT = ['Inter Variable'];

export function labelPaint(palette: Palette, colour = palette.text, opacity = 1) {
  return {
    'text-color': colour,
    'text-opacity': opacity,
    'text-halo-color': palette.halo,
    'text-halo-width': 1.3,
  };
}
