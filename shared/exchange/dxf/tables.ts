import { LAYERS, LINE_TYPES, type Drawing, type LayerStyle } from '../drawing/drawing';
import { pointTags, type Tag, type TagWriter } from './tag-writer';

/** The records that others point to have fixed handles, under those that the writer hands out. */
export const HANDLES = {
  modelSpace: '10',
  paperSpace: '11',
  root: '12',
  groups: '13',
  plotStyles: '14',
  plotStyle: '15',
};

const SPACES = [
  ['*Model_Space', HANDLES.modelSpace],
  ['*Paper_Space', HANDLES.paperSpace],
] as const;

const SCREEN_ASPECT = 1.6;

type TableRecord = [name: string, tags: Tag[], handle?: string];

function table(writer: TagWriter, type: string, subclass: string, records: TableRecord[]): void {
  const handle = writer.newHandle();
  writer.write([
    [0, 'TABLE'],
    [2, type],
    [5, handle],
    [330, '0'],
    [100, 'AcDbSymbolTable'],
    [70, records.length],
  ]);
  if (type === 'DIMSTYLE') writer.write([[100, 'AcDbDimStyleTable']]);
  for (const [name, tags, own] of records) {
    const head: Tag[] = [
      [100, 'AcDbSymbolTableRecord'],
      [100, subclass],
      [2, writer.modern ? name : name.toUpperCase()],
      [70, 0],
    ];
    writer.record(type, handle, [...head, ...tags], own);
  }
  writer.write([[0, 'ENDTAB']]);
}

/** The view in which the drawing opens: all of it. */
function viewport({ bounds: { west, south, east, north } }: Drawing): Tag[] {
  const height = 1.05 * Math.max(north - south, (east - west) / SCREEN_ASPECT);
  // prettier-ignore
  return [
    [10, 0], [20, 0], [11, 1], [21, 1], [12, (west + east) / 2], [22, (south + north) / 2],
    [13, 0], [23, 0], [14, 10], [24, 10], [15, 10], [25, 10], ...pointTags(16, 0, 0, 1), ...pointTags(17, 0, 0),
    [40, height], [41, SCREEN_ASPECT], [42, 50], [43, 0], [44, 0], [50, 0], [51, 0],
    [71, 0], [72, 1000], [73, 1], [74, 3], [75, 0], [76, 0], [77, 0], [78, 0],
  ];
}

export function writeTables(writer: TagWriter, drawing: Drawing): void {
  const lineType = (name: string, pattern: number[]): TableRecord => {
    const length = pattern.reduce((sum, part) => sum + Math.abs(part), 0) * drawing.mm;
    const parts = pattern.flatMap((part): Tag[] => [
      [49, part * drawing.mm],
      ...(writer.modern ? [[74, 0] as Tag] : []),
    ]);
    return [name, [[3, ''], [72, 65], [73, pattern.length], [40, length], ...parts]];
  };
  const layer = (name: string, { colour, weight, lineType = 'Continuous' }: LayerStyle): TableRecord => [
    name,
    [
      [62, colour],
      [6, writer.modern ? lineType : lineType.toUpperCase()],
      [370, weight],
      [390, HANDLES.plotStyle],
    ],
  ];
  const used = new Set<string>([...drawing.polylines, ...drawing.labels].map((entity) => entity.layer));
  const font = writer.modern ? 'arial.ttf' : 'txt';

  table(writer, 'VPORT', 'AcDbViewportTableRecord', [['*Active', viewport(drawing)]]);
  table(writer, 'LTYPE', 'AcDbLinetypeTableRecord', [
    ...(writer.modern ? [lineType('ByBlock', []), lineType('ByLayer', [])] : []),
    ...Object.entries(LINE_TYPES).map(([name, pattern]) => lineType(name, pattern)),
  ]);
  table(writer, 'LAYER', 'AcDbLayerTableRecord', [
    layer('0', { colour: 7, weight: 25 }),
    ...Object.entries(LAYERS).flatMap(([name, style]) => (used.has(name) ? [layer(name, style)] : [])),
  ]);
  table(writer, 'STYLE', 'AcDbTextStyleTableRecord', [
    [
      'Standard',
      [
        [40, 0],
        [41, 1],
        [50, 0],
        [71, 0],
        [42, 2.5 * drawing.mm],
        [3, font],
        [4, ''],
      ],
    ],
  ]);
  table(writer, 'VIEW', 'AcDbViewTableRecord', []);
  table(writer, 'UCS', 'AcDbUCSTableRecord', []);
  table(writer, 'APPID', 'AcDbRegAppTableRecord', [['ACAD', []]]);
  if (!writer.modern) return;
  table(writer, 'DIMSTYLE', 'AcDbDimStyleTableRecord', [['Standard', []]]);
  table(
    writer,
    'BLOCK_RECORD',
    'AcDbBlockTableRecord',
    SPACES.map(([name, handle]) => [
      name,
      [
        [280, 1],
        [281, 0],
      ],
      handle,
    ]),
  );
}

export function writeBlocks(writer: TagWriter): void {
  for (const [name, owner] of SPACES) {
    const entity: Tag[] = [
      [100, 'AcDbEntity'],
      ...(owner === HANDLES.paperSpace ? [[67, 1] as Tag] : []),
      [8, '0'],
    ];
    writer.record('BLOCK', owner, [
      ...entity,
      [100, 'AcDbBlockBegin'],
      [2, name],
      [70, 0],
      ...pointTags(10, 0, 0),
      [3, name],
      [1, ''],
    ]);
    writer.record('ENDBLK', owner, [...entity, [100, 'AcDbBlockEnd']]);
  }
}

/** The root dictionary, with the groups that AutoCAD demands and the plot style that every layer names. */
export function writeObjects(writer: TagWriter): void {
  const { root, groups, plotStyles, plotStyle } = HANDLES;
  const dictionary: Tag[] = [
    [100, 'AcDbDictionary'],
    [281, 1],
  ];
  writer.record(
    'DICTIONARY',
    '0',
    [...dictionary, [3, 'ACAD_GROUP'], [350, groups], [3, 'ACAD_PLOTSTYLENAME'], [350, plotStyles]],
    root,
  );
  writer.record('DICTIONARY', root, dictionary, groups);
  const withDefault: Tag[] = [
    [3, 'Normal'],
    [350, plotStyle],
    [100, 'AcDbDictionaryWithDefault'],
    [340, plotStyle],
  ];
  writer.record('ACDBDICTIONARYWDFLT', root, [...dictionary, ...withDefault], plotStyles);
  writer.record('ACDBPLACEHOLDER', plotStyles, [], plotStyle);
}

/** The two kinds of object above that are not built in. */
export function writeClasses(writer: TagWriter): void {
  for (const [type, name] of [
    ['ACDBDICTIONARYWDFLT', 'AcDbDictionaryWithDefault'],
    ['ACDBPLACEHOLDER', 'AcDbPlaceHolder'],
  ] as const) {
    writer.write([
      [0, 'CLASS'],
      [1, type],
      [2, name],
      [3, 'ObjectDBX Classes'],
      [90, 0],
      [91, 1],
      [280, 0],
      [281, 0],
    ]);
  }
}
