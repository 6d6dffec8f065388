import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { openTerrain } from '../../../electron/backend/terrain/open-terrain';
import { readLandXml } from '../../../shared/exchange/landxml/read-landxml';
import { english, translate } from '../../../shared/text/translate';
import { parseProject } from '../../../shared/document/project';
import { parseJson } from '../../../shared/document/json-text';
import { describeSystem } from '../../../shared/terrain/crs/coordinate-system';
import { fromWire, toWire } from '../../../shared/wire/wire';
import { refuseConflicts } from '../../../shared/search/explain/conflicts';
import { whyImpossible, whyNotFound } from '../../../shared/search/explain/no-line';
import { scratchFolder } from '../../support/command';
import { problemFor, rectangle } from '../../support/problems';
import { endOn, landscape, mountainRules } from '../../support/search';

const scratch = scratchFolder();
const worded = (language, { key, params }) => translate(language, key, params);
const plain = landscape(7000, 5000, () => 100);
const across = (changes) =>
  problemFor({ from: endOn(plain, -2500, 0), to: endOn(plain, 2500, 0), rules: mountainRules(), ...changes });

async function refusalInRussian(attempt) {
  const error = await (async () => attempt())().catch((error) => error);
  return worded('ru', fromWire(toWire(error.said)));
}

test('conflicts are translated one by one, and names are kept', async () => {
  const problem = across({
    from: { ...endOn(plain, -2500, 0), gradient: 0.0305 },
    vias: [{ name: 'St. Moritz', x: 0, y: 0, tolerance: 20, levelTolerance: 1 }],
    zones: [{ name: 'read', rings: [rectangle(-50, -50, 50, 50)] }],
  });
  expect(await refusalInRussian(() => refuseConflicts(problem, plain))).toBe(
    'Уклон примыкания в начале трассы — 30,5 ‰, а руководящий уклон — 25 ‰: измените один из них. ' +
      'Промежуточная точка «St. Moritz» лежит в запретной зоне «read»: перенесите точку или измените зону.',
  );
});

test.each(['avoid', 'offTerrain', 'corridor', 'via', 'viaLevel', 'minGradeLength', 'minRadius', 'maxCant'])(
  'no English is left in why %s stood in the way',
  (rule) => {
    const faults = [{ rule, subject: 'Парк', from: 1200, to: 2700, actual: 0.2, limit: 0.15 }];
    for (const shortfall of [0, 1]) {
      const reason = whyNotFound(across(), 'midpoint', { faults, shortfall, evaluation: { length: 5400 } });
      expect(worded('ru', reason)).not.toMatch(/[a-z]/i);
    }
  },
);

test('a rule is called as in the Rules panel', () => {
  const reason = whyImpossible(across({ to: { x: 2500, y: 0, level: 5100 } }));
  expect(worded('en', reason)).toContain('Raise “Ruling gradient”, or');
  expect(worded('ru', reason)).toMatch(/^Перепад высот между концами — 5000 м; .* 200 км[^a-z]+$/i);
});

test('errors about files are translated round the name of the file', async () => {
  const tile = scratch('N46E009 St. Moritz; 1.5.hgt', 'short');
  expect(await refusalInRussian(() => openTerrain([{ path: tile }]))).toMatch(
    /^Файл .*N46E009 St\. Moritz; 1\.5\.hgt [а-я]+ \(в листе SRTM .* 5\); [^a-z]+$/,
  );
  expect(await refusalInRussian(() => readLandXml('<LandXML/>', 'a.xml'))).toMatch(
    /^Не удаётся прочитать a\.xml: в нём нет трассы/,
  );
  expect(await refusalInRussian(() => parseProject({ from: ['east', 2] }, 'a.json'))).toBe(
    'a.json: from[0] равно "east", а ожидается число без кавычек и единиц.',
  );
});

test('the command line keeps its English, and the key of a rule', () => {
  expect(english(whyImpossible(across({ to: { x: 2500, y: 0, level: 5100 } })))).toBe(
    'The ends are 5000 m apart in height, which needs 200 km of line at 25 ‰, yet they are 5 km apart on the map. ' +
      'Raise maxGradient, or choose ends that are nearer in height.',
  );
});

const grid = (columns, values) =>
  `ncols ${columns}\nnrows 1\nxllcorner 0\nyllcorner 0\ncellsize 30\n${values}\n`;

test.each([
  [1, '1 значение'],
  [3, '3 значения'],
  [11, '11 значений'],
  [1021, '1\u00a0021 значение'],
])('a count of %i takes its own plural', async (columns, promised) => {
  const file = scratch(`${columns}.asc`, grid(columns, '7 '.repeat(columns + 1)));
  expect(await refusalInRussian(() => openTerrain([{ path: file }]))).toContain(
    `в нём ${promised}, а на деле`,
  );
});

test('a warning about a file in an archive is all in one language', async () => {
  const path = scratch('листы.zip', zipSync({ "d'Arc {1}.asc": Buffer.from(grid(3, '1 2 3')) }));
  const { message, said } = (await openTerrain([{ path }])).warnings.find(
    ({ code }) => code === 'coarseCells',
  );
  expect(message).toContain(`d'Arc {1}.asc in ${path}: cells of 30 m suit`);
  expect(worded('ru', said)).toContain(`d'Arc {1}.asc из ${path}: ячейки по 30 м годятся`);
});

test.each([
  [
    () => parseJson('{"a": 1\n"b": 2}', 'a.json'),
    'В файле a.json ошибка JSON в строке 2 (нужна запятая): исправьте её.',
  ],
  [
    () => parseProject({ form: [1, 2] }, 'a.json'),
    'a.json: "form" — неизвестный ключ; удалите его или возьмите',
  ],
  [() => parseProject({ zoness: [] }, 'a.json'), 'возможно, имелся в виду "zones"?'],
  [() => parseProject(5, 'a.json'), 'a.json: содержимое равно 5, а ожидается объект в { }.'],
  [() => describeSystem('GEOGCS["a"'), 'использовать нельзя: в WKT не закрыты скобки; укажите код EPSG'],
])('the cause inside an error is translated too: %#', async (attempt, russian) => {
  expect(await refusalInRussian(attempt)).toContain(russian);
});
