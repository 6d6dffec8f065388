import type { Component } from 'vue';
import type { Scale } from '../charts/scale';
import type { StudiedLine } from '../lines/studied-line';

export interface ProfileOverlayProps {
  line: StudiedLine;
  x: Scale;
  y: Scale;
}

/** SVG over the design line, kept within the plot. Each is given `ProfileOverlayProps`. */
export const profileOverlays: Component[] = [];

/** The same, but over the picked stretch and in reach of the pointer, unless that is picking a stretch. */
export const profileHandles: Component[] = [];

/** Controls in the bar of the picked stretch. Each is given that `stretch`. */
export const stretchControls: Component[] = [];
