import type { Component, VNode } from 'vue';
import type { LayerKind } from '../../shared/wire/files';
import type { Palette } from '../map/palette';
import type { LayerSource } from './layer';

/**
 * Under the lines, topmost first, until the user orders the layers. Backdrops lie under the contours, which help to
 * read them, and over the shading, which would muddy them.
 */
export const TIERS = ['land', 'analysis', 'maps', 'rivers', 'contours', 'backdrops', 'shading'] as const;

export const layerMakers: { tier: (typeof TIERS)[number]; make: (palette: Palette) => LayerSource[] }[] = [];

/** Each adds files of one kind to the project. */
export const fileAdders: { kind: LayerKind; add(paths: string[]): Promise<void> }[] = [];

/** Each gives the Properties panel's whole content while its own kind of thing is picked. The last that does is shown. */
export const propertyForms: (() => VNode | undefined)[] = [];

/** Sections of the Properties panel about the selected line. */
export const lineSections: Component[] = [];
