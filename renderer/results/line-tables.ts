import { pairs } from 'd3-array';
import { ref } from 'vue';
import type { Stretch } from '../../shared/alignment/chainage';
import { kindOf } from '../../shared/alignment/plan';
import { lengthOfPart, transitionOf } from '../../shared/alignment/curve-form';
import { type LaidCorner, layoutOf } from '../../shared/alignment/layout';
import {
  type Field,
  gradientField,
  placeFields,
  radiusField,
  transitionField,
  vertexField,
  verticalRadiusField,
} from '../edit/fields';
import type { StudiedLine } from '../lines/studied-line';
import { chainage, number, t } from '../preferences/wording';
import { areaFigure, flowFigure, openingName, sizeFigure } from '../rivers/opening-wording';
import { useStream } from '../rivers/stream-store';
import { buildings, crossings } from './land-tables';
import { type Cell, figures, type LineTable, words } from './line-table';
import { sections, stations } from './station-tables';

/** Every table begins with what the row is and where it lies. */
function table(
  first: string,
  columns: LineTable['columns'],
  rows: (Stretch & { name: string; length?: Field; cells: Cell[] })[],
): LineTable {
  return {
    columns: [
      words(first),
      figures(t('table.from')),
      figures(t('table.to')),
      figures(t('table.length'), t('unit.m')),
      ...columns,
    ],
    rows: rows.map(({ from, to, name, length, cells }) => ({
      from,
      to,
      cells: [name, chainage(from, 2), chainage(to, 2), length ?? number(to - from, 2), ...cells],
    })),
  };
}

const handOf = (turn: number): string => t(turn > 0 ? 'table.left' : 'table.right');
const degreesOf = (turn: number): string => number((Math.abs(turn) * 180) / Math.PI, 3);

function curves({ alignment }: StudiedLine): LineTable {
  const m = t('unit.m');
  const columns = [
    words(t('table.hand')),
    figures(t('table.turn'), '°'),
    ...(['table.radius', 'table.entry', 'table.exit', 'end.x', 'end.y'] as const).map((key) =>
      figures(t(key), m),
    ),
  ];
  const rows = layoutOf(alignment.plan)
    .corners.slice(1, -1)
    .map((corner) => {
      const { from, to, index, turn } = corner;
      const sizes = [radiusField(corner), transitionField(corner, 'entry'), transitionField(corner, 'exit')];
      return {
        from,
        to,
        name: String(index),
        cells: [handOf(turn), degreesOf(turn), ...sizes, ...placeFields(corner)],
      };
    });
  return { ...table('№', columns, rows), empty: t('tables.noCurves') };
}

/** An arc's radius can be typed, and the length of a transition that joins a straight. */
function fieldsOfElement(
  corners: LaidCorner[],
  { from, to }: Stretch,
  isArc: boolean,
): { radius?: Field; length?: Field } {
  const middle = (from + to) / 2;
  const corner = corners.find((corner) => corner.from < middle && middle < corner.to);
  if (!corner) return {};
  let end = corner.from;
  const part = corner.form.parts.findIndex((part) => (end += lengthOfPart(part)) > middle);
  if (isArc) return { radius: radiusField(corner, part) };
  const side = part === 0 ? 'entry' : part === corner.form.parts.length - 1 ? 'exit' : undefined;
  const isWhole = side && Math.abs(transitionOf(corner.form, side) - (to - from)) < 1e-6;
  return isWhole ? { length: transitionField(corner, side) } : {};
}

function elements(line: StudiedLine): LineTable {
  const m = t('unit.m');
  const columns = [
    figures(t('table.radius'), m),
    words(t('table.hand')),
    figures(t('table.turn'), '°'),
    figures(t('table.cant'), t('unit.mm')),
    figures(t('end.x'), m),
    figures(t('end.y'), m),
  ];
  const { corners } = layoutOf(line.alignment.plan);
  const rows = line.plan.plan.map((element, index) => {
    const { start, startCurvature, endCurvature, length } = element;
    const stretch = line.plan.stretchOf(index);
    const kind = kindOf(element);
    const turn = ((startCurvature + endCurvature) / 2) * length;
    const radii = [...new Set([startCurvature, endCurvature])].map((curvature) =>
      number(1 / Math.abs(curvature), 1),
    );
    const cant = Math.abs(line.cantAt(stretch.from + length / 2)) * 1000;
    const fields = fieldsOfElement(corners, stretch, kind === 'arc');
    const curve = [
      fields.radius ?? radii.join(' → '),
      handOf(turn),
      degreesOf(turn),
      kind === 'arc' && cant > 0 ? number(cant) : '',
    ];
    const cells = [...(kind === 'tangent' ? curve.fill('') : curve), number(start.x, 3), number(start.y, 3)];
    return { ...stretch, name: t(`element.${kind}`), length: fields.length, cells };
  });
  return table(t('table.element'), columns, rows);
}

function grades({ profile }: StudiedLine): LineTable {
  const m = t('unit.m');
  const columns = [
    figures(t('table.gradient'), '‰'),
    figures(t('table.startLevel'), m),
    figures(t('table.endLevel'), m),
    figures(t('table.verticalRadius'), m),
    figures(t('table.verticalLength'), m),
  ];
  const rows = pairs(profile.profile).map(([start, end], index) => {
    const isLast = !profile.curves[index + 1];
    // A typed gradient moves the grade line's far vertex, unless that is the end of the line.
    const [moved, pivot] = isLast && index > 0 ? [index, index + 1] : [index + 1, index];
    const cells = [
      gradientField(profile, moved, pivot, t('table.gradient')),
      vertexField(profile, index, 'level'),
      vertexField(profile, index + 1, 'level'),
      isLast ? '' : verticalRadiusField(profile, index + 1),
      end.curveLength > 0 ? number(end.curveLength, 2) : '',
    ];
    return { from: start.chainage, to: end.chainage, name: String(index + 1), cells };
  });
  return table('№', columns, rows);
}

function structures({ study }: StudiedLine, currency: string): LineTable {
  const columns = [
    figures(t('table.heightOrCover'), t('unit.m')),
    figures(t('table.cost'), `${t('unit.million')} ${currency}`),
  ];
  const rows = study.evaluation.structures.map(({ kind, from, to, height, cost }) => ({
    from,
    to,
    name: t(`works.${kind}`),
    cells: [number(height, 1), number(cost / 1e6, 2)],
  }));
  return { ...table(t('table.structure'), columns, rows), empty: t('tables.noStructures') };
}

function openings(line: StudiedLine, currency: string): LineTable {
  const m = t('unit.m');
  const columns = [
    words('№'),
    figures(t('band.chainage')),
    figures(t('stream.catchment'), t('unit.km2')),
    figures('Q', t('unit.m3/s')),
    words(t('opening.title')),
    figures(t('opening.size'), m),
    figures(t('opening.skew'), '°'),
    figures(t('opening.floodLevel'), m),
    figures(t('table.cost'), `${t('unit.million')} ${currency}`),
    words(t('opening.note')),
  ];
  const rows = (line.openings ?? []).map((opening, index) => {
    const { chainage: at, catchment, discharge, kind, skew, floodLevel, cost } = opening;
    const notes = [
      opening.isCutOff && t('opening.cutOff'),
      opening.isSideChannel && t('opening.side'),
      kind === 'bridge' && cost === 0 && t('opening.sharesBridge'),
    ];
    const cells = [
      ...[openingName(index), chainage(at), areaFigure(catchment), flowFigure(discharge)],
      ...[t(`opening.${kind}`), sizeFigure(opening), number(skew), number(floodLevel, 1)],
      ...[cost > 0 ? number(cost / 1e6, 3) : '', notes.filter(Boolean).join(', ')],
    ];
    return { from: at, to: at, cells, pick: () => useStream().pickOpening(line, opening) };
  });
  return { columns, rows, empty: t(line.openings ? 'tables.noOpenings' : 'tables.riversOff') };
}

export const LINE_TABLES = {
  elements,
  curves,
  grades,
  structures,
  openings,
  crossings,
  buildings,
  stations,
  sections,
} satisfies Record<string, (line: StudiedLine, currency: string) => LineTable>;

export const TABLE_NAMES = Object.keys(LINE_TABLES) as (keyof typeof LINE_TABLES)[];

/** Outlives the panel, which is taken down while it is hidden. */
export const chosenTable = ref(TABLE_NAMES[0]!);
