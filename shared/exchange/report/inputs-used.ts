// The report's tables of what a line was judged by, and found with.
import { version } from '../../../package.json';
import type { Point } from '../../base/geometry';
import type { Alternative } from '../../document/alternative';
import { changedInputs, recordedShape } from '../../document/inputs';
import { PRICE_UNITS, resolveCosts, resolveSection } from '../../document/written-costs';
import { riverSettingsOf } from '../../document/written-rivers';
import { shapeSettingsOf, type ShapeSettings } from '../../document/written-shape';
import { DEFAULT_FLOOD_TERMS, type FloodTerms, type Rivers } from '../../land/rivers/rivers';
import type { Prices } from '../../problem/prices';
import { DETAILS } from '../../problem/section';
import { inTurn } from '../../problem/stop-order';
import { limitRows } from '../../rules/limit-rows';
import { expandRuleSet } from '../../rules/resolve-rules';
import { isMessageKey } from '../../text/catalogue';
import { translate } from '../../text/translate';
import type { Deliverable, Setting } from '../deliverable';
import { creditsOf } from '../named-land';
import { rounded, type Table } from '../tables/tables';
import { fileNameOf } from './ground-used';

/** As the window words it. */
export function titleOf(group: 'rule' | 'price' | 'section', name: string): string {
  const key = `${group}.${name}`;
  return isMessageKey(key) ? translate('en', key) : name;
}

export function rulesUsed({ project }: Setting): Table {
  const ruleSet = expandRuleSet(project.rules);
  return {
    title: `Rules: ${ruleSet.name ?? "the project's own"}`,
    columns: ['Rule', 'Key', 'Value', 'Force', 'Status', 'Source'],
    rows: limitRows(ruleSet).map(({ rule, value, force, status, source }) => [
      titleOf('rule', rule),
      ...[rule, value, force, status, source],
    ]),
  };
}

export function pricesUsed({ problem: { costs, section } }: Setting): Table {
  const rowsOf = (
    group: 'price' | 'section',
    used: object,
    defaults: object,
    unitOf: (key: string) => string,
  ) =>
    Object.entries(used)
      .filter((entry): entry is [string, number] => typeof entry[1] === 'number')
      .filter(([key]) => key !== 'snowProtection' || 'snowLine' in used)
      .filter(([key]) => key !== 'topsoil' || section.topsoilDepth)
      .map(([key, value]) => {
        const status = (defaults as Record<string, unknown>)[key] === value ? 'default' : 'own';
        return [titleOf(group, key), key, value, unitOf(key), status];
      });
  const priceUnit = (key: string): string =>
    costs.model === 'quantities' ? PRICE_UNITS[key as keyof Prices].replace('¤', () => costs.currency) : '';
  const sectionUnit = (key: string): string => (key === 'tracks' ? '' : key.endsWith('Slope') ? ': 1' : 'm');
  return {
    title: `Prices: the ${costs.model} model`,
    columns: ['Item', 'Key', 'Value', 'Unit', 'Status'],
    rows: [
      ...rowsOf('price', costs, resolveCosts({ model: costs.model }), priceUnit),
      ...(costs.model === 'quantities'
        ? rowsOf('section', section, { ...resolveSection(), ...DETAILS }, sectionUnit)
        : []),
    ],
  };
}

const FLOOD_TERMS: Record<keyof FloodTerms, [title: string, unit: string]> = {
  floodFactor: ['Design flood of 1 km²', 'm³/s'],
  floodExponent: ['Power of the catchment by which it grows', ''],
  freeboard: ['Freeboard over the flood', 'm'],
  culvertCover: ['Cover over a culvert', 'm'],
  riverCover: ['Cover over a tunnel under a stream', 'm'],
};

export function riversUsed({ project }: Setting, rivers: Rivers): Table {
  const { catchments, falseStreams } = riverSettingsOf(project);
  const placeOf = ({ x, y }: Point): string => `${Math.round(x)}, ${Math.round(y)}`;
  const statusOf = ({ x, y }: Point): string =>
    rivers.strayEdits.some((stray) => stray.x === x && stray.y === y) ? 'not used: no stream is near' : 'own';
  const terms = (Object.keys(FLOOD_TERMS) as (keyof FloodTerms)[]).map((key) => {
    const [title, unit] = FLOOD_TERMS[key];
    const status = rivers[key] === DEFAULT_FLOOD_TERMS[key] ? 'default' : 'own';
    return [title, key, rivers[key], unit, `planning assumption, ${status}`];
  });
  return {
    title: 'Rivers',
    columns: ['Item', 'Key', 'Value', 'Unit', 'Status'],
    rows: [
      ...terms,
      ...catchments.map((at) => [
        `Catchment typed at ${placeOf(at)}`,
        'catchments',
        at.area,
        'km²',
        statusOf(at),
      ]),
      ...falseStreams.map((at) => [
        `Stream switched off at ${placeOf(at)}`,
        'falseStreams',
        null,
        '',
        statusOf(at),
      ]),
    ],
  };
}

const stepsOf = (shape: Partial<ShapeSettings>): string =>
  `gradients on ${shape.gradientStep} ‰, vertices on ${shape.chainageStep} m, radii on ${shape.radiusStep} m (sharp ones on ${shape.sharpRadiusStep} m), vertical radii on ${shape.verticalRadiusStep} m`;

function commandFor(
  { settings, origin, inputs }: Partial<Alternative> = {},
  isStale: boolean,
  { project, problem: { costs, rivers } }: Pick<Setting, 'project' | 'problem'>,
): string {
  if (origin !== undefined) return 'None: this line was made from another.';
  if (!settings) return 'None: this line was drawn, edited or imported.';
  if (!settings.method)
    return 'None: this line comes from a fit, a rework, a sweep, or a search that did not finish.';
  if (isStale) return 'None: the project has changed since this line was found.';
  const [shape, now] = [recordedShape({ inputs }), shapeSettingsOf(project)];
  if (shape && stepsOf(shape) !== stepsOf(now))
    return 'None: the steps of the shape have changed since this line was found.';
  const flags = Object.entries(settings).map(([name, value]) => `--${name} ${value}`);
  if (costs.model === 'quantities' && !rivers) flags.push('--no-rivers');
  if (shape) flags.push(`--simplicity ${shape.simplicity}`);
  else if (now.on) flags.push('--no-shape');
  return `zeroline optimize PROJECT --out FOLDER ${flags.join(' ')}`;
}

export function provenance({ system }: Deliverable, { project, problem }: Setting, own?: Alternative): Table {
  const end = (name: 'from' | 'to'): string => {
    const { x, y, level } = problem[name];
    const { bearing, gradient } = project.joins?.[name] ?? {};
    return [
      ...[x, y, level].map((value) => rounded(value)),
      ...(bearing === undefined ? [] : [`bearing ${bearing}°`]),
      ...(gradient === undefined ? [] : [`gradient ${gradient} ‰`]),
    ].join(', ');
  };
  const shape = own && recordedShape(own);
  const listed = inTurn([...problem.stations, ...problem.vias]);
  const changed = own ? changedInputs(own, project) : [];
  const filesOf = (title: string, files: { path: string; fingerprint?: string }[] = []): string[][] =>
    files.map(({ path, fingerprint = 'unknown' }) => [
      title,
      `${fileNameOf(path)} (fingerprint ${fingerprint})`,
    ]);
  const rows = [
    ['Program', `Zeroline ${version}`],
    ...filesOf('Terrain', project.dem),
    ...filesOf('Map', project.maps),
    ...(creditsOf(problem) ? [['Map data', creditsOf(problem)]] : []),
    ...filesOf('Cost raster', project.costRasters),
    ['Coordinate system', `${system?.name ?? 'not stated'}${system?.epsg ? `, EPSG:${system.epsg}` : ''}`],
    ['From', end('from')],
    ['To', end('to')],
    ...(['zones', 'crossings', 'stations', 'vias'] as const).flatMap((kind) =>
      project[kind].length > 0 ? [[`With ${kind}`, project[kind].map(({ name }) => name).join('; ')]] : [],
    ),
    ...(listed.length > 0 ? [['Passed in the order', listed.map(({ name }) => name).join('; ')]] : []),
    ...(shape ? [['Shape', `Simplicity ${shape.simplicity}; ${stepsOf(shape)}`]] : []),
    ['Command', commandFor(own, changed.length > 0, { project, problem })],
    ...(changed.length > 0 ? [['Changed since it was found', changed.join(', ')]] : []),
  ];
  return { title: 'To repeat the run', columns: ['Input', 'Value'], rows };
}
