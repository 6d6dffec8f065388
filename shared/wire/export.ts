import { z } from 'zod';
import type { ExportFormat, ExportOptions } from '../exchange/formats';
import { type TableName, TABLES } from '../exchange/tables/tables';

export const TABLE_NAMES = Object.keys(TABLES) as TableName[];

export const EXPORT_RANGES = {
  scale: { min: 200, max: 100_000 },
  verticalScale: { min: 20, max: 10_000 },
  sectionInterval: { min: 0, max: 100_000 },
  step: { min: 1, max: 10_000 },
};

const within = ({ min, max }: { min: number; max: number }) => z.int().min(min).max(max);

export const exportOptionsSchema = z.object({
  scale: within(EXPORT_RANGES.scale),
  verticalScale: within(EXPORT_RANGES.verticalScale),
  sectionInterval: within(EXPORT_RANGES.sectionInterval),
  r12: z.boolean(),
  step: within(EXPORT_RANGES.step),
  table: z.enum(TABLE_NAMES),
});

export interface ExportChoices {
  formats: Omit<ExportFormat, 'write'>[];
  defaults: ExportOptions;
}
