import { createLucideIcon } from '@lucide/vue';

/** An embankment in cross-section. */
export const Trapezoid = createLucideIcon('trapezoid', [
  ['path', { d: 'M1 18h22M4 18l5-9h6l5 9M10.5 9V6.5M13.5 9V6.5', key: 'a' }],
]);
