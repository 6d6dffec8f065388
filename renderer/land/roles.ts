import { CROSSING_KINDS, ZONE_KINDS } from '../../shared/document/features';

/** What the features of a GIS file may become, by their shape. The first is offered. */
export const ROLES = {
  polygon: [...ZONE_KINDS, 'reference', 'skip'],
  line: ['reference', ...CROSSING_KINDS, 'skip'],
  point: ['skip', 'station', 'via'],
} as const;

export type Role = (typeof ROLES)[keyof typeof ROLES][number];
