import { pairs } from 'd3-array';
import { ref } from 'vue';
import type { Stretch } from '../../shared/alignment/chainage';
import { kindOf } from '../../shared/alignment/plan';
import type { StudiedLine } from '../lines/studied-line';
import { chainage, number, t } from '../preferences/wording';

export interface LineTable {
  columns: { title: string; words?: boolean }[];
  rows: (Stretch & { cells: string[] })[];
}

const words = (title: string) => ({ title, words: true });
const figures = (title: string, unit?: string) => ({ title: unit ? `${title}, ${unit}` : title });

/** Every table begins with what the row is and where it lies. */
function table(
  first: string,
  columns: LineTable['columns'],
  rows: (Stretch & { name: string; cells: string[] })[],
): LineTable {
  return {
    columns: [
      words(first),
      figures(t('table.from')),
      figures(t('table.to')),
      figures(t('table.length'), t('unit.m')),
      ...columns,
    ],
    rows: rows.map(({ from, to, name, cells }) => ({
      from,
      to,
      cells: [name, chainage(from, 2), chainage(to, 2), number(to - from, 2), ...cells],
    })),
  };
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
  const rows = line.plan.plan.map((element, index) => {
    const { start, startCurvature, endCurvature, length } = element;
    const stretch = line.plan.stretchOf(index);
    const kind = kindOf(element);
    const turn = ((startCurvature + endCurvature) / 2) * length;
    const radii = [...new Set([startCurvature, endCurvature])].map((curvature) =>
      number(1 / Math.abs(curvature), 1),
    );
    const cant = Math.abs(line.read(line.study.cant, stretch.from + length / 2)) * 1000;
    const curve = [
      radii.join(' → '),
      t(turn > 0 ? 'table.left' : 'table.right'),
      number((Math.abs(turn) * 180) / Math.PI, 3),
      kind === 'arc' && cant > 0 ? number(cant) : '',
    ];
    const cells = [...(kind === 'tangent' ? curve.fill('') : curve), number(start.x, 3), number(start.y, 3)];
    return { ...stretch, name: t(`element.${kind}`), cells };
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
    const curve = end.curveLength > 0 ? profile.curves[index + 1] : undefined;
    const vertical = curve ? [number(curve.radius), number(end.curveLength, 2)] : ['', ''];
    const cells = [
      number(profile.gradients[index]! * 1000, 2),
      number(start.level, 2),
      number(end.level, 2),
      ...vertical,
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
  return table(t('table.structure'), columns, rows);
}

export const LINE_TABLES = { elements, grades, structures } satisfies Record<
  string,
  (line: StudiedLine, currency: string) => LineTable
>;

export const TABLE_NAMES = Object.keys(LINE_TABLES) as (keyof typeof LINE_TABLES)[];

/** Outlives the panel, which is taken down while it is hidden. */
export const chosenTable = ref(TABLE_NAMES[0]!);
