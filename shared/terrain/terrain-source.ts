import { z } from 'zod';
import { HEIGHT_UNITS } from '../base/length-units';
import type { Message } from '../text/message';

const columnNumber = z.int().min(1);

/** Which columns of a point file hold what, counted from 1. */
const pointColumnsSchema = z.object({
  easting: columnNumber,
  northing: columnNumber,
  height: columnNumber,
});
export type PointColumns = z.infer<typeof pointColumnsSchema>;

/** A file or folder of terrain, with the user's answers to what it does not say of itself. */
export const terrainSourceSchema = z.object({
  path: z.string().min(1),
  /** Replaces the file's own coordinate system. */
  crs: z.string().min(1).optional(),
  /** Replaces the file's own unit of height. */
  heightUnit: z.enum(HEIGHT_UNITS).optional(),
  /** Closes small voids in a raster. */
  fillVoids: z.boolean().optional(),
  /** Reads the file as survey points in these columns. */
  columns: pointColumnsSchema.optional(),
  /** Metres. Survey points farther apart are not joined by a triangle. */
  maxEdge: z.number().positive().optional(),
  /** The name of the surface to take from a LandXML file that has several. */
  surface: z.string().min(1).optional(),
});
export type TerrainSource = z.infer<typeof terrainSourceSchema>;

/** Something that the user should know of the terrain, or confirm. */
export interface TerrainWarning {
  code:
    | 'noSystem'
    | 'heightUnitUnknown'
    | 'columnsGuessed'
    | 'rowsSkipped'
    | 'datumShift'
    | 'verticalDatums'
    | 'coarseCells'
    | 'canopy'
    | 'implausibleHeights'
    | 'apart'
    | 'farApart';
  /** The paths of the files concerned. */
  files: string[];
  message: string;
  said: Message;
}
