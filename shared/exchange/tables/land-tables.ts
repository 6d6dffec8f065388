// The tables of the ground that a line digs, and of what it crosses and takes.
import { PlanCurve } from '../../alignment/plan';
import { settingOf, type Deliverable } from '../deliverable';
import {
  CROSSING_TITLES,
  hasClearance,
  LAND_TITLES,
  namedBuildings,
  namedCrossings,
  TAKEN_KINDS,
  usedSites,
  WAY_TITLES,
} from '../named-land';
import { rounded, type Cell, type Table } from './table';

export function crossings(deliverable: Deliverable): Table {
  const plan = new PlanCurve(deliverable.alignment.plan);
  const rows = namedCrossings(settingOf(deliverable).study.evaluation).map((crossing) => {
    const { number, chainage, name, way, kind, skew, clearance, level, raised, cost } = crossing;
    const { x, y } = plan.poseAt(chainage);
    return [
      ...[number, rounded(chainage, 1), name || null, WAY_TITLES[way], CROSSING_TITLES[kind]],
      ...[rounded(skew, 0), hasClearance(crossing) ? rounded(clearance, 2) : null],
      ...[rounded(level, 2), rounded(raised, 2), rounded(cost, 0), rounded(x, 1), rounded(y, 1)],
    ];
  });
  const columns = [
    ...['Number', 'Chainage m', 'Name', 'Way', 'Structure', 'Skew °', 'Clearance m'],
    ...['Road level m', 'Raised m', 'Cost', 'Easting', 'Northing'],
  ];
  return { title: 'Crossings', columns, rows };
}

export function buildings(deliverable: Deliverable): Table {
  const rows = namedBuildings(settingOf(deliverable).study.evaluation).map(
    ({ number, chainage, offset, name, key, cost, x, y }) => [
      ...[number, rounded(chainage, 1), rounded(offset, 1), name || null, key],
      ...[rounded(cost, 0), rounded(x, 1), rounded(y, 1)],
    ],
  );
  const columns = [
    ...['Number', 'Chainage m', 'Offset m (right +)', 'Name', 'Key on the map'],
    ...['Cost', 'Easting', 'Northing'],
  ];
  return { title: 'Buildings taken', columns, rows };
}

export function land(deliverable: Deliverable): Table {
  const { buildings, hectares, relocated } = settingOf(deliverable).study.evaluation.landTake;
  const rows = [
    ['Buildings', buildings.length, ''],
    ...TAKEN_KINDS.flatMap((kind) =>
      hectares[kind] ? [[LAND_TITLES[kind], rounded(hectares[kind], 2), 'ha']] : [],
    ),
    ...(relocated > 0 ? [['Roads and railways to move', rounded(relocated, 0), 'm']] : []),
  ];
  return { title: 'Land taken', columns: ['What', 'Quantity', 'Unit'], rows };
}

export function materials(deliverable: Deliverable): Table {
  const { quantities } = settingOf(deliverable).study.evaluation;
  const { cutByMaterial, cutVolume, topsoilVolume, muckVolume } = quantities ?? {};
  const row = (works: string, material: Cell, volume?: number): Cell[][] =>
    volume ? [[works, material, rounded(volume, 0)]] : [];
  const rows = [
    ...(cutByMaterial
      ? Object.entries(cutByMaterial).flatMap(([name, volume]) => row('Cut', name, volume))
      : row('Cut', null, cutVolume)),
    ...row('Topsoil stripped', null, topsoilVolume),
    ...row('Tunnel muck', null, muckVolume),
  ];
  return { title: 'Excavation', columns: ['Works', 'Material', 'Volume m³'], rows };
}

export function pits(deliverable: Deliverable): Table {
  const rows = usedSites(settingOf(deliverable)).map(
    ({ name, kind, volume, capacity, price, haul, x, y }) => [
      ...[name, kind, rounded(volume, 0), rounded(capacity, 0), rounded(price, 2)],
      ...[rounded(haul / volume, 2), rounded(x, 1), rounded(y, 1)],
    ],
  );
  const columns = [
    ...['Name', 'Kind', 'Used m³', 'Capacity m³', 'Price per m³'],
    ...['Mean haul km', 'Easting', 'Northing'],
  ];
  return { title: 'Pits and tips', columns, rows };
}
