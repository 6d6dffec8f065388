import type { Database, SqlValue } from 'sql.js/dist/sql-wasm-inline.js';
import { toFeatures, type FeatureSet, type Shape } from '../../../shared/gis/feature';
import { readWkb } from '../../../shared/gis/wkb';
import { say } from '../../../shared/text/message';
import { readStart, type DataFile } from '../data-files/data-file';
import { decoding } from '../data-files/file-errors';

/** By the three bits of a geometry's flags that say which envelope it has. */
const ENVELOPE_BYTES = [0, 32, 48, 48, 64];

/** Views are left out, since a view's query could run for ever. */
const LAYERS = `
  select table_name, column_name, organization, organization_coordsys_id, definition
  from gpkg_geometry_columns left join gpkg_spatial_ref_sys using (srs_id)
  where table_name in (select name from sqlite_master where type = 'table')`;

function rowsOf(database: Database, query: string): Record<string, SqlValue>[] {
  const { columns = [], values = [] } = database.exec(query)[0] ?? {};
  return values.map((row) =>
    Object.fromEntries(columns.map((column, index) => [column, row[index] ?? null])),
  );
}

function shapesOf(geometry: SqlValue | undefined): Shape[] {
  if (!(geometry instanceof Uint8Array)) return [];
  const start = 8 + (ENVELOPE_BYTES[(geometry[3]! >> 1) & 7] ?? Infinity);
  return readWkb(new DataView(geometry.buffer, geometry.byteOffset + start, geometry.length - start));
}

function systemOfLayer({
  organization,
  organization_coordsys_id: code,
  definition,
}: Record<string, SqlValue>): string | undefined {
  if (typeof organization === 'string' && organization.toUpperCase() === 'EPSG' && Number(code) > 0)
    return `EPSG:${Number(code)}`;
  return typeof definition === 'string' && definition !== 'undefined' ? definition : undefined;
}

/** One set for each layer, since each has a coordinate system of its own. */
export async function readGeoPackage(file: DataFile): Promise<FeatureSet[]> {
  const { default: initSqlJs } = await import('sql.js/dist/sql-wasm-inline.js');
  const database = new (await initSqlJs()).Database(readStart(file));
  try {
    return decoding(file, say('part.featureTables'), () =>
      rowsOf(database, LAYERS).map((layer) => {
        const [table, column] = [String(layer.table_name), String(layer.column_name)];
        const rows = rowsOf(database, `select * from "${table.replaceAll('"', '""')}"`);
        return {
          features: rows.flatMap((row) => toFeatures(shapesOf(row[column]), table, row)),
          crs: systemOfLayer(layer),
        };
      }),
    );
  } finally {
    database.close();
  }
}
