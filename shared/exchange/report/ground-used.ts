// The report's tables of the geology, haulage, maps and cost rasters that a line was priced with.
import { rollup } from 'd3-array';
import { isSameValue } from '../../base/same-value';
import { TYPICAL_MATERIALS } from '../../document/written-geology';
import { DEFAULT_RASTER_FACTOR, MAP_DEFAULTS, PRICED_CLASSES } from '../../document/written-map';
import { UNCLASSIFIED } from '../../land/geology';
import type { MapTerms } from '../../land/map/land-map';
import type { Setting } from '../deliverable';
import { columnText } from '../named-land';
import { rounded, type Cell, type Table } from '../tables/table';

/** More zones than this are counted, and not named. */
const MOST_NAMED = 8;

export const fileNameOf = (path: string): string => path.split(/[\\/]/).at(-1)!;

export function materialsUsed({ problem: { geology }, project }: Setting): Table {
  const isUsed = (place: number): boolean =>
    geology!.columns.some((column) => column.some(({ material }) => material === place));
  const statusOf = (name: string): string => {
    const written = Object.entries(project.materials ?? {}).find(([key]) => key === name)?.[1];
    if (name === UNCLASSIFIED && !written) return 'the general values';
    return Object.values(TYPICAL_MATERIALS).some((typical) => isSameValue(typical, written))
      ? 'planning figures'
      : 'own';
  };
  const rows = (geology?.materials ?? [])
    .filter((_, place) => isUsed(place))
    .map(({ name, cutSlope, cut, bulking, reusable, tunnel }) => [
      ...[name, cutSlope, cut, bulking, reusable, tunnel],
      statusOf(name),
    ]);
  const columns = [
    'Material',
    'Cut slope : 1',
    'Cut per m³',
    'Bulking',
    'Fit for fill',
    'Tunnel per m',
    'Status',
  ];
  return { title: 'Materials', columns, rows };
}

export function geologyUsed({ problem: { geology } }: Setting): Table {
  const table = { title: 'Geology', columns: ['Where', 'Layers, from the ground down'] };
  if (!geology) return { ...table, rows: [] };
  const textOf = (column: number): string => columnText(geology, geology.columns[column]!);
  const types = rollup(
    geology.zones,
    (zones) =>
      zones.length > MOST_NAMED ? `${zones.length} zones` : zones.map(({ name }) => name).join('; '),
    ({ column }) => column,
  );
  const rest = [types.size > 0 ? 'Elsewhere' : 'Everywhere', textOf(0)];
  return { ...table, rows: [...[...types].map(([column, where]) => [where, textOf(column)]), rest] };
}

export function haulageUsed({ problem: { haulage }, project }: Setting): Table {
  const terms = [
    ['longestBridge', 'Longest bridge that earth is hauled past', 'm'],
    ['longestTunnel', 'Longest tunnel that earth is hauled past', 'm'],
    ['tunnelFace', 'Face of a tunnel', 'm²'],
  ] as const;
  const rows = terms.flatMap(([key, title, unit]) =>
    haulage
      ? [[title, key, haulage[key], unit, project.haulage?.[key] === undefined ? 'default' : 'own']]
      : [],
  );
  return { title: 'Haulage', columns: ['Item', 'Key', 'Value', 'Unit', 'Status'], rows };
}

function termsText({ on, ...terms }: MapTerms): string {
  const given = Object.entries(terms).flatMap(([key, value]) =>
    value === null
      ? []
      : `${key} ${typeof value === 'number' ? value.toLocaleString('en-US') : String(value)}`,
  );
  return on ? given.join('; ') || 'on' : 'off';
}

export function mapTermsUsed({ problem: { map }, project }: Setting): Table {
  const rows = PRICED_CLASSES.flatMap((name) => {
    const terms = map?.classes[name];
    return terms
      ? [[name, termsText(terms), isSameValue(terms, MAP_DEFAULTS[name]) ? 'default' : 'own']]
      : [];
  });
  const edited = map?.edits.size
    ? [['single features', `${map.edits.size} with terms of their own`, 'own']]
    : [];
  const beyond = map?.beyond
    ? [
        [
          'beyond the map',
          `${Math.round(map.beyond.price).toLocaleString('en-US')} for a metre of open line`,
          project.mapTerms?.beyondPrice === undefined ? 'default' : 'own',
        ],
      ]
    : [];
  return {
    title: 'Terms of the map',
    columns: ['Class', 'Terms', 'Status'],
    rows: [...rows, ...edited, ...beyond],
  };
}

export function rastersUsed({ project }: Setting): Table {
  const rows = (project.costRasters ?? []).flatMap(({ path, kind, factor, classes }): Cell[][] => {
    const file = [fileNameOf(path), kind];
    const perUnit = rounded(factor ?? DEFAULT_RASTER_FACTOR[kind]);
    if (!classes && kind !== 'landCover')
      return [[...file, 'each unit', ...(kind === 'hazard' ? [null, perUnit] : [perUnit, null])]];
    return Object.entries(classes ?? {}).map(([value, { name = '', landPrice = null, price = null }]) => [
      ...file,
      `${value} ${name}`.trim(),
      landPrice,
      price,
    ]);
  });
  return {
    title: 'Cost rasters',
    columns: ['File', 'Kind', 'Value', 'Per m² of land', 'Per m of line'],
    rows,
  };
}
