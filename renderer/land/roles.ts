import { CROSSING_KINDS, ZONE_KINDS } from '../../shared/document/features';

/** What the features of a GIS file may become, by their shape. The first is offered. */
export const ROLES = {
  polygon: [...ZONE_KINDS, 'reference', 'skip'],
  line: ['reference', ...CROSSING_KINDS, 'skip'],
  point: ['skip', 'station', 'via'],
} as const;

/** Buildings stay in their file, so that role is for a file with one layer of polygons and nothing else. */
export type Role = (typeof ROLES)[keyof typeof ROLES][number] | 'building';

/** What a group of features becomes, and the terms that the user gave them all. */
export interface Choice {
  role: Role;
  terms: Record<string, unknown>;
}
