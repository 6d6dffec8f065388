import type { DataFile } from '../../data-files/data-file';
import { unsupported } from '../../data-files/file-errors';

const TRANSLATE = 'convert it to a GeoTIFF with gdal_translate or QGIS';

/** How each begins, what it is, and what to do. */
const FOREIGN_FORMATS: [RegExp, string, string][] = [
  [/^\s*<VRTDataset/, 'a GDAL virtual raster', 'add the files that it lists, or their folder'],
  [/^LASF/, 'a LAS point cloud', 'grid its ground points to a GeoTIFF, or export them as text'],
  [/^EHFA_HEADER_TAG/, 'an Erdas Imagine raster', TRANSLATE],
  [/^(CDF.\0|\x89HDF)/s, 'a NetCDF or HDF file', TRANSLATE],
  [/^SQLite format 3/, 'a GeoPackage or another database', TRANSLATE],
  [/^GRID1\.2/, 'part of an Arc/Info binary grid', TRANSLATE],
  [/^(\x89PNG|\xff\xd8\xff|\0\0\0.jP {2})/s, 'a PNG or JPEG picture', TRANSLATE],
  [/^AC10\d\d\0/, 'a DWG drawing', 'export its surface as LandXML'],
];

/** Names a format that holds terrain but is not read. `start` has one character for each byte. */
export function refuseForeignFormat(file: DataFile, start: string): void {
  const [, format, remedy = ''] = FOREIGN_FORMATS.find(([signature]) => signature.test(start)) ?? [];
  if (format) throw unsupported(file, `is ${format}, which Zeroline does not read as terrain`, remedy);
}
