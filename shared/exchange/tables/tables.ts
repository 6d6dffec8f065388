import { roundChainages, labelledChainage } from '../../alignment/alignment';
import { endOf, kindOf, PlanCurve } from '../../alignment/plan';
import { ProfileCurve } from '../../alignment/profile';
import { OPERATING_ITEMS, type CostItem } from '../../cost/ledger';
import { adviceCostsOf } from '../../document/inputs';
import { adviceCostText } from '../../evaluation/advice-cost';
import { summarize } from '../../evaluation/summary';
import { cantOf, cantReader } from '../../rules/cant';
import { formatChainage } from '../../text/chainage-text';
import { InputError } from '../../text/input-error';
import { say } from '../../text/message';
import { ruleTitle } from '../../text/translate';
import { structureNames } from '../../works/structures';
import { alternativeOf, settingOf, type Deliverable, type Setting } from '../deliverable';
import { creditsOf, takesKnownLand } from '../named-land';
import { FLOOD_BASIS, namedOpenings, remarkOn } from '../named-openings';
import { buildings, crossings, land, materials, pits } from './land-tables';
import { assertFewRows, rounded, type Cell, type Table } from './table';
import { sections, speed, stations } from './traffic-tables';

export { rounded, type Cell, type Table };

const ITEM_TITLES: Record<CostItem, string> = {
  ...{ openLine: 'Open line', cut: 'Cut', fill: 'Fill', haul: 'Haul', borrow: 'Borrow', spoil: 'Spoil' },
  ...{ walls: 'Retaining walls', culverts: 'Culverts', bridges: 'Bridges', abutments: 'Abutments' },
  ...{ streamDiversions: 'Stream diversions', bankProtection: 'Bank protection' },
  ...{ tunnels: 'Tunnels', portals: 'Portals', crossings: 'Crossings', track: 'Track', land: 'Land' },
  stations: 'Stations and loops',
  ...{ zones: 'Priced zones', operatingLength: 'Length', operatingCurvature: 'Curvature' },
  snowProtection: 'Snow protection',
  topsoil: 'Topsoil',
  relocation: 'Roads relocated',
  buildings: 'Buildings',
  operatingTime: 'Operating: train hours',
  operatingEnergy: 'Operating: energy',
  operatingUpkeep: 'Operating: upkeep',
  operatingCarbon: 'Price of carbon',
  avoidance: 'Zones to avoid',
  beyondMap: 'Allowance beyond the map',
  operatingRiseAndFall: 'Rise and fall',
};

/** Degrees clockwise from grid north. */
const bearing = (heading: number): Cell => rounded((((90 - (heading * 180) / Math.PI) % 360) + 360) % 360, 6);

function points({ alignment, setting }: Deliverable, step: number): Table {
  const plan = new PlanCurve(alignment.plan);
  assertFewRows(plan.length, step);
  const profile = new ProfileCurve(alignment.profile);
  const cantAt = cantReader(cantOf(alignment, setting?.problem.rules ?? {}));
  const trackDepth = setting?.problem.section.trackDepth;
  const marks = [
    ...plan.starts.map((chainage, index) => ({ chainage, mark: `start of ${kindOf(plan.plan[index]!)}` })),
    { chainage: plan.length, mark: 'end' },
    ...roundChainages(alignment, plan.length, step).map((chainage) => ({ chainage, mark: '' })),
  ];
  const distinct = new Map(marks.reverse().map((mark) => [Math.round(mark.chainage * 1000), mark]));
  const rows = [...distinct.values()]
    .sort((a, b) => a.chainage - b.chainage)
    .map(({ chainage, mark }) => {
      const { x, y, heading } = plan.poseAt(chainage);
      const level = profile.givenLevelAt(chainage);
      const gradient = Number.isNaN(level) ? NaN : profile.gradientAt(chainage);
      const ground = setting?.ground.heightAt(x, y) ?? NaN;
      const radius = 1 / plan.curvatureAt(chainage);
      return [
        ...[chainage, labelledChainage(alignment, chainage), x, y, level, ground].map((value) =>
          rounded(value),
        ),
        bearing(heading),
        rounded(Math.abs(radius) < 1e8 ? radius : NaN),
        rounded(gradient * 1000),
        rounded(cantAt(chainage) * 1000, 1),
        mark,
        ...(trackDepth ? [rounded(level + trackDepth)] : []),
      ];
    });
  const columns = [
    'Chainage m',
    'Station m',
    'Easting',
    'Northing',
    'Level m',
    'Ground m',
    'Bearing °',
    'Radius m (left +)',
    'Gradient ‰',
    'Cant mm',
    'Point',
    ...(trackDepth ? ['Rail level m'] : []),
  ];
  return { title: 'Setting-out points', columns, rows };
}

function elements({ alignment }: Deliverable): Table {
  const plan = new PlanCurve(alignment.plan);
  const rows = plan.plan.map((element, index) => {
    const { start, length, startCurvature, endCurvature } = element;
    const end = endOf(element);
    const values = [
      plan.starts[index]!,
      length,
      1 / startCurvature,
      1 / endCurvature,
      start.x,
      start.y,
      end.x,
      end.y,
    ];
    return [index + 1, kindOf(element), ...values.map((value) => rounded(value)), bearing(start.heading)];
  });
  const columns = [
    'Number',
    'Kind',
    'From m',
    'Length m',
    'Start radius m (left +)',
    'End radius m',
    'Start easting',
    'Start northing',
    'End easting',
    'End northing',
    'Start bearing °',
  ];
  return { title: 'Plan elements', columns, rows };
}

function grades({ alignment }: Deliverable): Table {
  const { profile, gradients, curves } = new ProfileCurve(alignment.profile);
  const rows = gradients.map((gradient, index) => {
    const [start, end] = [profile[index]!, profile[index + 1]!];
    const values = [
      start.chainage,
      end.chainage - start.chainage,
      gradient * 1000,
      start.level,
      end.level,
      end.curveLength || NaN,
      curves[index + 1]?.radius || NaN,
    ];
    return [index + 1, ...values.map((value) => rounded(value))];
  });
  const columns = [
    'Number',
    'From m',
    'Length m',
    'Gradient ‰',
    'Start level m',
    'End level m',
    'Curve at end m',
    'Its radius m',
  ];
  return { title: 'Grade lines', columns, rows };
}

function structures(deliverable: Deliverable): Table {
  const all = settingOf(deliverable).study.evaluation.structures;
  const names = structureNames(all);
  const rows = all.map(({ kind, from, to, height, cost }, index) => [
    names[index]!,
    kind,
    ...[from, to, to - from, height].map((value) => rounded(value, 1)),
    rounded(cost, 0),
  ]);
  return {
    title: 'Structures',
    columns: ['Name', 'Kind', 'From m', 'To m', 'Length m', 'Height or cover m', 'Cost'],
    rows,
  };
}

function openings(deliverable: Deliverable): Table {
  const { problem, study } = settingOf(deliverable);
  if (!problem.rivers) throw new InputError(say('unexported.noRivers'));
  const plan = new PlanCurve(deliverable.alignment.plan);
  const rows = namedOpenings(study.evaluation).map((opening) => {
    const { name, chainage, catchment, discharge, kind, size, invert, floodLevel, freeboard } = opening;
    const { x, y } = plan.poseAt(chainage);
    return [
      ...[name, rounded(chainage, 1), rounded(catchment, 3), remarkOn(opening) || null],
      ...[rounded(discharge, 2), kind, opening.bridge ?? null],
      ...[rounded(size.width, 2), rounded(size.height, 2), rounded(opening.skew, 0)],
      ...[invert, floodLevel, freeboard].map((level) => rounded(level, 2)),
      ...[rounded(opening.cost, 0), rounded(x, 1), rounded(y, 1), FLOOD_BASIS],
    ];
  });
  const columns = [
    ...['Name', 'Chainage m', 'Catchment km²', 'Remark', 'Discharge m³/s', 'Kind', 'Bridge'],
    ...['Width m', 'Height m', 'Skew °', 'Invert m', 'Flood level m', 'Freeboard m'],
    ...['Cost', 'Easting', 'Northing', 'Flood basis'],
  ];
  return { title: 'Openings', columns, rows };
}

function quantities(deliverable: Deliverable): Table {
  const { evaluation, chainage, fillArea, cutArea, leftWall, rightWall } = settingOf(deliverable).study;
  const spacing = evaluation.length / chainage.length;
  const sums = evaluation.breakdown.byKilometre.map((cost) => ({ fill: 0, cut: 0, wall: 0, cost }));
  for (const [index, at] of chainage.entries()) {
    const sum = sums[Math.floor(at / 1000)]!;
    sum.fill += fillArea[index]! * spacing;
    sum.cut += cutArea[index]! * spacing;
    sum.wall += (leftWall[index]! + rightWall[index]!) * spacing;
  }
  const rows = sums.map((sum, kilometre) => [
    kilometre,
    ...Object.values(sum).map((value) => rounded(value, 0)),
  ]);
  return { title: 'Quantities', columns: ['From km', 'Fill m³', 'Cut m³', 'Walls m²', 'Cost'], rows };
}

function costs(deliverable: Deliverable): Table {
  const { breakdown, cost } = settingOf(deliverable).study.evaluation;
  const rows = (Object.keys(ITEM_TITLES) as CostItem[]).flatMap((item) => {
    const amount = breakdown.byItem[item];
    const account = OPERATING_ITEMS.some((operating) => operating === item) ? 'operating' : 'construction';
    return amount
      ? [[ITEM_TITLES[item], account, rounded(amount, 0), rounded((100 * amount) / cost, 1)]]
      : [];
  });
  return { title: 'Costs', columns: ['Item', 'Account', 'Cost', 'Share %'], rows };
}

function violations(deliverable: Deliverable): Table {
  const { study, problem, project } = settingOf(deliverable);
  const summary = summarize(study.evaluation, problem, adviceCostsOf(alternativeOf(deliverable), project));
  const rows = (['violations', 'warnings'] as const).flatMap((list) =>
    summary[list].map(({ rule, from, to, actual, limit, unit, subject, clause, confirmed, costToKeep }) => [
      list === 'violations' ? 'hard' : 'advisory',
      rule,
      ...[from, to].map((chainage) => formatChainage(labelledChainage(deliverable.alignment, chainage))),
      ...[
        actual,
        ['catchmentCutOff', 'offMap'].includes(rule) ? null : limit,
        unit,
        subject ?? null,
        clause ?? null,
      ],
      clause ? (confirmed ? 'confirmed' : 'unconfirmed') : null,
      ruleTitle('en', rule) ?? rule,
      costToKeep === undefined ? null : adviceCostText(costToKeep, summary.currency),
    ]),
  );
  const columns = [
    'Limit is',
    'Rule',
    'From',
    'To',
    'Actual',
    'Limit',
    'Unit',
    'Subject',
    'Clause',
    'Status',
    'Rule name',
    'Remark',
  ];
  return { title: 'Violations', columns, rows };
}

/** The first three need only the line's geometry. */
export const TABLES = {
  ...{ points, elements, grades, structures, quantities, costs, violations, openings },
  ...{ crossings, buildings, land, materials, pits },
  ...{ stations, sections, speed },
};
export type TableName = keyof typeof TABLES;

/** Whether the line has anything of the kind that a table lists, where many have not. */
function hasTable(name: TableName, { problem, study: { evaluation } }: Setting): boolean {
  const { cutByMaterial, topsoilVolume, muckVolume } = evaluation.quantities ?? {};
  const { pits = [], tips = [] } = problem.haulage ?? {};
  const has: Partial<Record<TableName, boolean>> = {
    openings: problem.rivers !== undefined,
    crossings: evaluation.crossings.length > 0,
    buildings: evaluation.landTake.buildings.length > 0,
    land: takesKnownLand(evaluation),
    materials: (cutByMaterial ?? topsoilVolume ?? muckVolume) !== undefined,
    pits: pits.length + tips.length > 0,
    stations: evaluation.stations.length > 0,
    sections: evaluation.capacity !== undefined && (evaluation.stations.length > 0 || !!problem.traffic),
    speed: problem.train.isGiven,
  };
  return has[name] ?? true;
}

/** They carry a map's data, or prices that rest on it. */
const CREDITED: TableName[] = ['crossings', 'buildings', 'land', 'costs', 'quantities', 'violations'];

/** For a file of its own, which has nowhere but a column for the credits. */
export function creditedTable(name: TableName, deliverable: Deliverable, step: number): Table {
  const table = TABLES[name](deliverable, step);
  const credits = CREDITED.includes(name) && creditsOf(settingOf(deliverable).problem);
  if (!credits) return table;
  return {
    ...table,
    columns: [...table.columns, 'Map data'],
    rows: table.rows.map((row) => [...row, credits]),
  };
}

export function allTables(deliverable: Deliverable, step: number): Table[] {
  const { setting } = deliverable;
  if (!setting) return [points, elements, grades].map((make) => make(deliverable, step));
  const credits = creditsOf(setting.problem);
  return [
    ...(Object.keys(TABLES) as TableName[])
      .filter((name) => hasTable(name, setting))
      .map((name) => TABLES[name](deliverable, step)),
    ...(credits ? [{ title: 'Credits', columns: ['Map data'], rows: [[credits]] }] : []),
  ];
}
