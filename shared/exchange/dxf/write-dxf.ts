import type { Drawing, Label, Layer, Polyline } from '../drawing/drawing';
import { plainText } from '../markup';
import { HANDLES, writeBlocks, writeClasses, writeObjects, writeTables } from './tables';
import { BULGE, pointTags, TagWriter, type DxfVersion, type Tag } from './tag-writer';

const LONGEST_TEXT = 250;
const HARMLESS_TEXT = /^[\w .+=/-]*$/;
const METRES = 6;

const entityTags = (layer: Layer, subclass: string): Tag[] => [
  [100, 'AcDbEntity'],
  [8, layer],
  [100, subclass],
];

/** Disarms the three ways in which DXF text holds commands. R12 has no UTF-8, so there all but ASCII is escaped. */
function dxfText(text: string, writer: TagWriter): string {
  if (text.length <= LONGEST_TEXT && HARMLESS_TEXT.test(text)) return text;
  const escape = (character: string): string =>
    `\\U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
  let written = '';
  const disarmed = plainText(text)
    .replace(/%{2,}|%(?=<)/g, (run) => '%%%'.repeat(run.length))
    .replace(/\\(?=[UM]\+)/gi, escape)
    .replaceAll('^', '^ ');
  for (const character of disarmed) {
    const part =
      writer.modern || character <= '~' ? character : character.length > 1 ? '?' : escape(character);
    if (written.length + part.length > LONGEST_TEXT) break;
    written += part;
  }
  return written;
}

function writeLabel(writer: TagWriter, { layer, text, at, size, angle, align }: Label, mm: number): void {
  writer.record('TEXT', HANDLES.modelSpace, [
    ...entityTags(layer, 'AcDbText'),
    ...pointTags(10, at.x, at.y),
    [40, size * mm],
    [1, dxfText(text, writer)],
    [50, (angle * 180) / Math.PI],
    [72, { left: 0, centre: 1, right: 2 }[align]],
    ...pointTags(11, at.x, at.y),
    [100, 'AcDbText'],
    [73, 2],
  ]);
}

function writePolyline(
  writer: TagWriter,
  { layer, vertices, closed, spatial, elevation = 0 }: Polyline,
): void {
  // 128 runs a line type on through the vertices.
  const flags = (closed ? 1 : 0) + (spatial ? 8 : 128);

  if (writer.modern && !spatial) {
    writer.record('LWPOLYLINE', HANDLES.modelSpace, [
      ...entityTags(layer, 'AcDbPolyline'),
      [90, vertices.length],
      [70, flags],
      [38, elevation],
    ]);
    // An arc's radius follows from its chord, so the centre line needs more than millimetres.
    const decimals = layer === 'ALIGNMENT' ? 6 : 3;
    for (const { x, y, bulge } of vertices) {
      writer.tag(10, x, decimals);
      writer.tag(20, y, decimals);
      if (bulge) writer.tag(BULGE, bulge);
    }
    return;
  }
  const owner = writer.record('POLYLINE', HANDLES.modelSpace, [
    ...entityTags(layer, 'AcDb3dPolyline'),
    [66, 1],
    ...pointTags(10, 0, 0, elevation),
    [70, flags],
  ]);
  for (const { x, y, z = elevation, bulge } of vertices) {
    writer.record('VERTEX', owner, [
      ...entityTags(layer, 'AcDbVertex'),
      [100, 'AcDb3dPolylineVertex'],
      ...pointTags(10, x, y, z),
    ]);
    if (bulge) writer.tag(BULGE, bulge);
    writer.tag(70, spatial ? 32 : 0);
  }
  writer.record('SEQEND', owner, [
    [100, 'AcDbEntity'],
    [8, layer],
  ]);
}

function headerOf({ bounds, polylines }: Drawing, body: TagWriter): Tag[] {
  let [lowest, highest] = [0, 0];
  for (const { vertices, elevation = 0 } of polylines) {
    for (const { z = elevation } of vertices) {
      lowest = Math.min(lowest, z);
      highest = Math.max(highest, z);
    }
  }
  // prettier-ignore
  const modern: Tag[] = [
    [9, '$HANDSEED'], [5, body.newHandle()], [9, '$INSUNITS'], [70, METRES], [9, '$MEASUREMENT'], [70, 1],
    [9, '$LWDISPLAY'], [290, 1],
  ];
  // prettier-ignore
  return [
    [9, '$ACADVER'], [1, body.modern ? 'AC1021' : 'AC1009'], [9, '$DWGCODEPAGE'], [3, 'ANSI_1252'],
    [9, '$EXTMIN'], ...pointTags(10, bounds.west, bounds.south, lowest),
    [9, '$EXTMAX'], ...pointTags(10, bounds.east, bounds.north, highest),
    ...(body.modern ? modern : []),
  ];
}

/** A complete R2007 file in UTF-8, or a strict R12 one in ASCII; never a mixture, which AutoCAD refuses. */
export function writeDxf(drawing: Drawing, version: DxfVersion = 'R2007'): string {
  const body = new TagWriter(version);
  if (body.modern) body.section('CLASSES', () => writeClasses(body));
  body.section('TABLES', () => writeTables(body, drawing));
  if (body.modern) body.section('BLOCKS', () => writeBlocks(body));
  body.section('ENTITIES', () => {
    for (const polyline of drawing.polylines) writePolyline(body, polyline);
    for (const label of drawing.labels) writeLabel(body, label, drawing.mm);
  });
  if (body.modern) body.section('OBJECTS', () => writeObjects(body));
  body.tag(0, 'EOF');
  // The header comes first, and must know the last handle.
  const header = new TagWriter(version);
  header.section('HEADER', () => header.write(headerOf(drawing, body)));
  return body.toString(header.toString());
}
