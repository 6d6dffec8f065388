import { UNCLASSIFIED } from '../../shared/land/geology';
import { GEOLOGY_COLOURS } from '../map/palette';
import { t } from '../preferences/wording';
import { useProject } from '../project/project-store';

export const materialTitle = (name: string): string =>
  name === UNCLASSIFIED ? t('material.unclassified') : name;

/** The name of its colour, alike in plan, profile and cross-section. Unclassified ground has none. */
export function tintOf(name: string): (typeof GEOLOGY_COLOURS)[number] | undefined {
  const place = Object.keys(useProject().current.materials ?? {}).indexOf(name);
  return place < 0 || name === UNCLASSIFIED ? undefined : GEOLOGY_COLOURS[place % GEOLOGY_COLOURS.length];
}

export const materialColour = (name: string): string => `var(--${tintOf(name) ?? 'earth'})`;
