import { z } from 'zod';
import type { ExportOptions } from '../exchange/formats';

export const EXPORT_RANGES = {
  scale: { min: 200, max: 100_000 },
  verticalScale: { min: 20, max: 10_000 },
  sectionInterval: { min: 0, max: 100_000 },
};

const within = ({ min, max }: { min: number; max: number }) => z.int().min(min).max(max);

export const exportOptionsSchema = z.object({
  scale: within(EXPORT_RANGES.scale),
  verticalScale: within(EXPORT_RANGES.verticalScale),
  sectionInterval: within(EXPORT_RANGES.sectionInterval),
  r12: z.boolean(),
});

export interface ExportChoices {
  formats: { title: string; extensions: string[] }[];
  defaults: ExportOptions;
}
