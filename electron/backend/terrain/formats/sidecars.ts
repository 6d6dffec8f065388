import type { HeightUnit } from '../../../../shared/base/length-units';
import { say } from '../../../../shared/text/message';
import { extensionOf, sidecarText, type DataFile } from '../../data-files/data-file';
import { damaged } from '../../data-files/file-errors';
import type { Placement, RasterHeader } from '../raster';
import { parseNumber } from './text-grid';

export function heightUnitNamed(name = ''): HeightUnit | undefined {
  if (/us.*f(oo|ee)?t|f(oo|ee)?t.?us/i.test(name)) return 'us-ft';
  if (/^(international )?f(oo|ee)?t/i.test(name)) return 'ft';
  if (/^(cm$|centimet)/i.test(name)) return 'cm';
  return /^m(et(er|re)s?)?$/i.test(name) ? 'm' : undefined;
}

function readWorldFile(file: DataFile): Placement | undefined {
  const extension = extensionOf(file);
  const text = sidecarText(file, `${extension.charAt(0)}${extension.slice(-1)}w`, `${extension}w`, 'wld');
  if (text === undefined) return undefined;
  const [a = NaN, d = NaN, b = NaN, e = NaN, x = NaN, y = NaN] = text.split(/\s+/).map(parseNumber);
  if (Number.isNaN(a + d + b + e + x + y)) throw damaged(file, say('damage.worldFile'));
  return [x - (a + b) / 2, a, b, y - (d + e) / 2, d, e];
}

/** The system in a `.prj` file: WKT, or ArcInfo's older list of keywords for degrees and UTM. */
export function readPrj(file: DataFile): string | undefined {
  const text = sidecarText(file, 'prj');
  if (!text) return undefined;
  const word = (key: string) => new RegExp(`^${key}\\s+(\\S+)`, 'im').exec(text)?.[1]?.toUpperCase();
  const [projection, datum = 'WGS84', zone] = [word('Projection'), word('Datum'), Number(word('Zone'))];
  if (projection === 'GEOGRAPHIC') return `+proj=longlat +datum=${datum}`;
  if (projection !== 'UTM' || word('Units') === 'FEET') return text;
  const south = zone < 0 || Number(word('Yshift')) === 1e7 ? ' +south' : '';
  return `+proj=utm +zone=${Math.abs(zone)}${south} +datum=${datum}`;
}

/** GDAL and QGIS keep here what the format cannot hold, and what the user corrected. */
function readAuxiliary(file: DataFile): Partial<RasterHeader> {
  const xml = sidecarText(file, 'aux.xml') ?? '';
  const band = /<PAMRasterBand band="1".*?<\/PAMRasterBand>/s.exec(xml)?.[0] ?? '';
  const content = (tag: string, within: string) =>
    new RegExp(`<${tag}(?: [^>]*)?>([^<]+)<`).exec(within)?.[1]?.trim();
  const value = (tag: string) => (content(tag, band) ? Number(content(tag, band)) : undefined);
  const placement = content('GeoTransform', xml)?.split(',').map(Number);
  return {
    placement: placement?.length === 6 ? (placement as Placement) : undefined,
    crs: content('SRS', xml)?.replaceAll('&quot;', '"'),
    noData: value('NoDataValue'),
    scale: value('Scale'),
    offset: value('Offset'),
    heightUnit: heightUnitNamed(content('UnitType', band)),
  };
}

/** In GDAL's order: the `.aux.xml` file outranks the file's own header, which outranks a world file or `.prj`. */
export function withSidecars(file: DataFile, header: RasterHeader): RasterHeader {
  const corrections = Object.entries(readAuxiliary(file)).filter(
    ([, value]) => (value as unknown) !== undefined,
  );
  const merged: RasterHeader = { ...header, ...Object.fromEntries(corrections) };
  return { ...merged, placement: merged.placement ?? readWorldFile(file), crs: merged.crs ?? readPrj(file) };
}
