import { max } from 'd3-array';
import type { Alignment } from '../../alignment/alignment';
import type { Alternative } from '../../document/alternative';
import { problemForLine } from '../../document/resolve-problem';
import { evaluate } from '../../evaluation/evaluation';
import { summarize, type Summary } from '../../evaluation/summary';
import { alternativeOf, settingOf, type Deliverable, type Setting } from '../deliverable';
import { tag } from '../markup';
import { creditsOf, CROSSINGS_NOTE } from '../named-land';
import { notesOnOpenings } from '../named-openings';
import { trainTitle } from '../named-traffic';
import { rounded, TABLES, type Cell, type Table } from '../tables/tables';
import { COLOURS, mapFigure, profileFigure } from './figures';
import { geologyUsed, haulageUsed, mapTermsUsed, materialsUsed, rastersUsed } from './ground-used';
import { pricesUsed, provenance, riversUsed, rulesUsed, titleOf } from './inputs-used';
import { groundFigures, takenFigures, type Figure } from './land-comparison';
import { materialKeys } from './land-figures';
import { speedFigure } from './speed-figure';
import { carbonUsed, stationWorksUsed, TRAFFIC_FIGURES, trafficUsed, trainUsed } from './traffic-used';

const ROWS_KEPT_TOGETHER = 20;
/** A longer name would push a schedule off the page. */
const LONGEST_UNBROKEN = 22;
const WRAPPED = 'white-space: normal; overflow-wrap: anywhere';

const STYLE = `
@page { size: A4; margin: 15mm; @bottom-right { content: counter(page) " / " counter(pages); font: 8pt sans-serif } }
body { font: 13px/1.45 system-ui, sans-serif; color: #222; max-width: 960px; margin: 2em auto; print-color-adjust: exact }
@media print { body { margin: 0; font-size: 9pt } }
h1 { margin: 0 } h2 { margin: 1.6em 0 .4em; break-after: avoid } h2 + p:not(:last-child) { break-after: avoid }
svg { width: 100%; display: block; font-size: 12px; break-inside: avoid }
svg text { paint-order: stroke; stroke: #fffc; stroke-width: 3px }
table { border-collapse: collapse; width: 100% } tr, .short { break-inside: avoid }
th, td { text-align: left; vertical-align: top; padding: 2px 8px; border-bottom: 1px solid #ddd }
.wide { font-size: .85em } .wide th, .wide td { padding: 1px 4px; white-space: nowrap } .wide th { white-space: normal }
th { border-color: #222 } .number { text-align: right; font-variant-numeric: tabular-nums; white-space: nowrap }
.illegal { color: ${COLOURS.line}; font-weight: bold } .key { margin-right: 1.5em; padding-left: .4em; border-left: 1.2em solid; white-space: nowrap }`;

const decimalsOf = (cell: Cell): number =>
  typeof cell === 'number' ? (String(cell).split('.')[1]?.length ?? 0) : 0;

function tableMarkup({ title, columns, rows }: Table, remark = '', { isSchedule = false } = {}): string {
  const style = (column: number) => ({
    class: rows.some((row) => typeof row[column] === 'number') ? 'number' : undefined,
  });
  // In a schedule, all of a column has the same decimals, so that its points stand in line.
  const decimals = columns.map((_, column) =>
    isSchedule ? (max(rows, (row) => decimalsOf(row[column] ?? null)) ?? 0) : 0,
  );
  const shown = (cell: Cell, column: number): string =>
    typeof cell === 'number'
      ? cell.toLocaleString('en-US', { minimumFractionDigits: decimals[column] })
      : (cell ?? '');
  const isLong = (cell: Cell): boolean => isSchedule && String(cell).length > LONGEST_UNBROKEN;
  const used = (_: unknown, column: number): boolean =>
    rows.some((row) => shown(row[column] ?? null, column) !== '');
  const line = (name: string, cells: Cell[]): string =>
    tag(
      'tr',
      {},
      cells
        .map((cell, column) =>
          tag(name, isLong(cell) ? { style: WRAPPED } : style(column), shown(cell, column)),
        )
        .filter(used),
    );
  const table = tag('table', { class: isSchedule ? 'wide' : undefined }, [
    tag('thead', {}, [line('th', columns)]),
    tag(
      'tbody',
      {},
      rows.map((row) => line('td', row)),
    ),
  ]);
  return tag('section', { class: rows.length <= ROWS_KEPT_TOGETHER ? 'short' : undefined }, [
    tag('h2', {}, title),
    remark && tag('p', {}, remark),
    rows.length > 0 ? table : tag('p', {}, 'None.'),
  ]);
}

interface Line {
  name: string;
  summary: Summary;
}

function sideBySide(title: string, lines: Line[], figures: Figure[]): Table {
  const rows = figures.map(([name, figure]) => [name, ...lines.map(({ summary }) => figure(summary))]);
  return {
    title,
    columns: ['', ...lines.map(({ name }) => name)],
    rows: rows.filter((row) => row.slice(1).some((cell) => cell !== null)),
  };
}

function comparison(lines: Line[]): Table {
  const summaries = lines.map(({ summary }) => summary);
  const minutes = (seconds: number | null): Cell => (seconds === null ? 'stalls' : rounded(seconds / 60, 1));
  const figures: Record<string, (summary: Summary) => Cell> = {
    'Total cost': ({ cost }) => rounded(cost, 0),
    Construction: ({ breakdown }) => rounded(breakdown.construction, 0),
    'Operating, capitalized': ({ breakdown }) => rounded(breakdown.operating, 0),
    'Length m': ({ length }) => rounded(length, 0),
    'Bridges m': ({ bridgeLength }) => rounded(bridgeLength, 0),
    'Tunnels m': ({ tunnelLength }) => rounded(tunnelLength, 0),
    'Fill m³': ({ fillVolume }) => rounded(fillVolume ?? NaN, 0),
    'Cut m³': ({ cutVolume }) => rounded(cutVolume ?? NaN, 0),
    ...Object.fromEntries(groundFigures(summaries)),
    ...(summaries.some(({ crossings }) => crossings.length > 0) && {
      Crossings: ({ crossings }) => crossings.length,
    }),
    'Steepest gradient ‰': ({ steepestGradient }) => rounded(steepestGradient, 1),
    'Least radius m': ({ leastRadius }) => rounded(leastRadius ?? NaN, 0),
    Curves: ({ shape }) => shape.curves,
    'Curves that turn under 3°': ({ shape }) => shape.slightCurves,
    'Grade lines': ({ shape }) => shape.gradeLines,
    'Summits and sags under 1 km apart': ({ shape }) => shape.shortReversals,
    'Running time out, min': ({ runningTime }) => minutes(runningTime.forward),
    'Running time back, min': ({ runningTime }) => minutes(runningTime.back),
    ...Object.fromEntries(TRAFFIC_FIGURES),
    Violations: ({ violations }) => violations.length,
    Warnings: ({ warnings }) => warnings.length,
  };
  return sideBySide(lines.length > 1 ? 'Alternatives' : 'Key figures', lines, Object.entries(figures));
}

/** What the map shows, and nothing that it does not. */
function legend({ study, problem }: Setting, others: Alternative[]): string[] {
  const { structures, violations, quantities, crossings, landTake } = study.evaluation;
  const rivers = problem.rivers?.network.count ? [problem.rivers] : [];
  const keys = [
    ['line', 'this line', [study]],
    ['bridge', 'bridge', structures.filter(({ kind }) => kind === 'bridge')],
    ['tunnel', 'tunnel', structures.filter(({ kind }) => kind === 'tunnel')],
    ['station', 'station or loop', study.evaluation.stations],
    ['violation', 'violation', violations],
    ['other', 'alternative', others],
    ['crossing', 'road, railway or river', [...problem.crossings, ...crossings]],
    ['building', 'building taken', landTake.buildings],
    ['pit', 'borrow pit', problem.haulage?.pits ?? []],
    ['tip', 'spoil tip', problem.haulage?.tips ?? []],
    ['corridor', 'corridor', problem.corridors],
    ['noGo', 'no-go zone', problem.zones],
    ['soft', 'zone to avoid', problem.softZones ?? []],
    ['priced', 'priced zone', problem.pricedZones],
    ['water', 'water', problem.waters],
    ['stream', 'stream, and flood level in the profile', rivers],
    ['flood', 'flood plain', rivers],
    ['opening', 'opening, in the profile', quantities?.openings ?? []],
  ] as const;
  return [
    ...keys
      .filter(([, , shown]) => shown.length > 0)
      .map(([colour, title]) => [COLOURS[colour], title] as const),
    ...materialKeys(study),
  ].map(([colour, title]) => tag('span', { class: 'key', style: `border-color: ${colour}` }, title));
}

/** An A4 page has no room for them. */
function withoutCoordinates({ title, columns, rows }: Table): Table {
  const shown = columns.indexOf('Easting');
  return { title, columns: columns.slice(0, shown), rows: rows.map((row) => row.slice(0, shown)) };
}

/** A table of the ground or the land is left out where the project knows nothing of them. */
const ifAny = (table: Table, remark?: string, style?: { isSchedule: boolean }): string =>
  table.rows.length > 0 ? tableMarkup(table, remark, style) : '';

function landMarkup(deliverable: Deliverable, lines: Line[]): string[] {
  const summaries = lines.map(({ summary }) => summary);
  const isSchedule = true;
  return [
    ifAny(withoutCoordinates(TABLES.crossings(deliverable)), CROSSINGS_NOTE, { isSchedule }),
    ifAny(
      sideBySide(
        lines.length > 1 ? 'What each line takes' : 'What the line takes',
        lines,
        takenFigures(summaries),
      ),
      'Kinds of land may overlap, as a forest and a protected area do.',
    ),
    ifAny(TABLES.buildings(deliverable), 'The offset is that of the nearest wall.', { isSchedule }),
    ifAny(TABLES.pits(deliverable), 'Volumes are after bulking. Without a capacity there is no limit.'),
  ];
}

function openingsMarkup(deliverable: Deliverable): string {
  const { openings = [] } = settingOf(deliverable).study.evaluation.quantities ?? {};
  return tableMarkup(
    withoutCoordinates(TABLES.openings(deliverable)),
    [
      ...notesOnOpenings(openings),
      'Sizes are inside.',
      "A bridge's whole cost stands with its largest stream, and under Structures too.",
      ...(openings.some(({ kind }) => kind === 'diversion')
        ? [
            'A diversion leads a small stream along a cutting, or carries it over: its freeboard is negative where the stream lies above the line.',
          ]
        : []),
    ].join(' '),
    { isSchedule: true },
  );
}

/** One HTML file with no script and no outside reference, laid out for A4. */
export function writeReport(deliverable: Deliverable): string {
  const { name, date } = deliverable;
  const setting = settingOf(deliverable);
  const { project, problem, ground, study } = setting;
  const own = alternativeOf(deliverable);
  const others = project.alternatives.filter((line) => line !== own);
  const summaryOf = (line: Alignment): Summary =>
    summarize(evaluate(line, problemForLine(project, ground, line), ground), problem);
  const lines = [
    { name: own?.name ?? name, summary: summarize(study.evaluation, problem) },
    ...others.map((other) => ({ name: other.name, summary: summaryOf(other.alignment) })),
  ];
  const { trackDepth } = problem.section;
  const broken = study.evaluation.violations.length;
  const currency = problem.costs.model === 'quantities' ? `Costs are in ${problem.costs.currency}. ` : '';
  const violations = TABLES.violations(deliverable);
  // The rule's name takes the place of its key, and leaves its own column empty.
  const nameColumn = violations.columns.indexOf('Rule name');
  for (const row of violations.rows) [row[1], row[nameColumn]] = [titleOf('rule', String(row[1])), null];
  const body = [
    tag('h1', {}, name),
    tag(
      'p',
      {},
      `Zeroline, ${date}. A feasibility study, not a certified design. ${project.description ?? ''}`,
    ),
    broken > 0
      ? tag('p', { class: 'illegal' }, `This line is not legal. Violations: ${broken}.`)
      : tag('p', {}, 'This line breaks no hard rule.'),
    problem.rivers
      ? ''
      : tag(
          'p',
          {},
          'Rivers were off: the line was not checked against streams or floods, and no opening was sized.',
        ),
    mapFigure(setting, others),
    tag('p', {}, legend(setting, others)),
    creditsOf(problem) && tag('p', {}, `Map data: ${creditsOf(problem)}`),
    profileFigure(study),
    trackDepth
      ? tag('p', {}, `Levels are those of the formation. Rail level is ${trackDepth} m higher.`)
      : '',
    ...speedFigure(study),
    tag(
      'p',
      {},
      `Train: ${trainTitle(problem.train, project.train)}, ${Math.round(problem.train.mass / 1000).toLocaleString('en-US')} t, at full power from rest to rest.`,
    ),
    tableMarkup(comparison(lines), `${currency}Every line is judged by the rules and prices below.`),
    tableMarkup(TABLES.costs(deliverable)),
    tableMarkup(TABLES.structures(deliverable)),
    ifAny(
      withoutCoordinates(TABLES.stations(deliverable)),
      'The level is that of the formation at the middle. The cost is what it adds to the plain line.',
      { isSchedule: true },
    ),
    ifAny(
      TABLES.sections(deliverable),
      'From the middle of one passing place to the next, without stops. A pair of trains holds a section for its time out and back, and for a meeting at each end.',
      { isSchedule: true },
    ),
    problem.rivers ? openingsMarkup(deliverable) : '',
    ...landMarkup(deliverable, lines),
    tableMarkup(violations),
    tableMarkup(rulesUsed(setting), 'An unconfirmed value has not been checked against the printed code.'),
    tableMarkup(
      pricesUsed(setting),
      'A default price is a planning figure, fit for ranking lines and not for an estimate.',
    ),
    tableMarkup(trainUsed(setting)),
    ifAny(trafficUsed(setting), 'These take the place of the operating prices.'),
    ifAny(stationWorksUsed(setting)),
    ifAny(carbonUsed(setting), 'Planning figures rank lines, and do not replace a life-cycle assessment.'),
    problem.rivers
      ? tableMarkup(
          riversUsed(setting, problem.rivers),
          'Streams and floods are derived from the terrain, by planning assumptions that no gauge has confirmed. They do not replace a hydrological study.',
        )
      : '',
    ifAny(materialsUsed(setting), 'Planning figures do not replace a site investigation.'),
    ifAny(
      geologyUsed(setting),
      'Layers follow the surface of the ground. A later zone lies over an earlier one.',
    ),
    ifAny(haulageUsed(setting)),
    ifAny(
      mapTermsUsed(setting),
      'Lengths are in metres. A way of passing that is not listed is forbidden. A default is a planning figure.',
    ),
    ifAny(rastersUsed(setting)),
    tableMarkup(provenance(deliverable, setting, own)),
  ];
  const head = [
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width">',
    tag('title', {}, name),
    tag('style', {}, [STYLE]),
  ];
  return `<!doctype html>\n${tag('html', { lang: 'en' }, [tag('head', {}, head), tag('body', {}, body)])}\n`;
}
