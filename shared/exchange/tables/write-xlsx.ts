import { strToU8, zipSync } from 'fflate';
import { escapeMarkup, tag, XML_DECLARATION } from '../markup';
import type { Cell, Table } from './tables';

const SCHEMAS = 'http://schemas.openxmlformats.org';
const SHEET = `${SCHEMAS}/spreadsheetml/2006/main`;
const RELATION = `${SCHEMAS}/officeDocument/2006/relationships`;
const CONTENT = 'application/vnd.openxmlformats-officedocument.spreadsheetml';
const LONGEST_TEXT = 32_767;

/** Text is an inline string, which no spreadsheet takes for a formula. No table has over 26 columns. */
function cell(value: Cell, column: number, row: number): string {
  const place = `${String.fromCharCode(65 + column)}${row + 1}`;
  if (value === null || value === '') return '';
  if (typeof value === 'number') return `<c r="${place}"><v>${value}</v></c>`;
  return `<c r="${place}" t="inlineStr"><is><t>${escapeMarkup(value.slice(0, LONGEST_TEXT))}</t></is></c>`;
}

function worksheet({ columns, rows }: Table): string {
  const frozenHeader = tag('pane', {
    ySplit: 1,
    topLeftCell: 'A2',
    activePane: 'bottomLeft',
    state: 'frozen',
  });
  const widths = columns.map((title, index) => {
    const longest = rows.reduce(
      (length, row) => Math.max(length, String(row[index] ?? '').length),
      title.length,
    );
    return tag('col', { min: index + 1, max: index + 1, width: Math.min(60, longest + 3), customWidth: 1 });
  });
  const data = [columns, ...rows].map((values, row) =>
    tag('row', { r: row + 1 }, [values.map((value, column) => cell(value, column, row)).join('')]),
  );
  return tag('worksheet', { xmlns: SHEET }, [
    tag('sheetViews', {}, [tag('sheetView', { workbookViewId: 0 }, [frozenHeader])]),
    tag('cols', {}, widths),
    tag('sheetData', {}, data),
  ]);
}

function relationships(type: string, targets: string[]): string {
  const links = targets.map((Target, index) =>
    tag('Relationship', { Id: `rId${index + 1}`, Type: `${RELATION}/${type}`, Target }),
  );
  return tag('Relationships', { xmlns: `${SCHEMAS}/package/2006/relationships` }, links);
}

/** A workbook with a sheet for each table. */
export function writeXlsx(tables: Table[]): Uint8Array {
  const files = tables.map((_, index) => `worksheets/sheet${index + 1}.xml`);
  const sheets = tables.map(({ title }, index) =>
    tag('sheet', { name: title, sheetId: index + 1, 'r:id': `rId${index + 1}` }),
  );
  const parts = {
    '[Content_Types].xml': tag('Types', { xmlns: `${SCHEMAS}/package/2006/content-types` }, [
      tag('Default', {
        Extension: 'rels',
        ContentType: 'application/vnd.openxmlformats-package.relationships+xml',
      }),
      tag('Default', { Extension: 'xml', ContentType: 'application/xml' }),
      tag('Override', { PartName: '/xl/workbook.xml', ContentType: `${CONTENT}.sheet.main+xml` }),
      ...files.map((file) =>
        tag('Override', { PartName: `/xl/${file}`, ContentType: `${CONTENT}.worksheet+xml` }),
      ),
    ]),
    '_rels/.rels': relationships('officeDocument', ['xl/workbook.xml']),
    'xl/workbook.xml': tag('workbook', { xmlns: SHEET, 'xmlns:r': RELATION }, [
      tag('bookViews', {}, [tag('workbookView', {})]),
      tag('sheets', {}, sheets),
    ]),
    'xl/_rels/workbook.xml.rels': relationships('worksheet', files),
    ...Object.fromEntries(tables.map((table, index) => [`xl/${files[index]!}`, worksheet(table)])),
  };
  return zipSync(
    Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(XML_DECLARATION + xml)])),
  );
}
