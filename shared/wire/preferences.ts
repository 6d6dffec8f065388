import { z } from 'zod';
import { LANGUAGES } from '../text/catalogue';
import { CHAINAGE_STYLES } from '../text/numbers';

export const THEMES = ['system', 'light', 'dark'] as const;

/** The user's own settings, the same for every project. One that cannot be read takes its default. */
export const preferencesSchema = z.object({
  theme: z.enum(THEMES).catch('system'),
  /** Absent until the user picks one: the window then follows the system. */
  language: z.enum(LANGUAGES).optional().catch(undefined),
  chainage: z.enum(CHAINAGE_STYLES).catch('kilometres'),
  /** The docked panels, as the docking library writes them. */
  layout: z.unknown().optional(),
});

export type Preferences = z.infer<typeof preferencesSchema>;
