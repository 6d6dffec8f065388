import { expect, test } from 'vitest';
import { adviceCostsOf, changedInputs, inputsOf } from '../../../shared/document/inputs';
import { parseProject } from '../../../shared/document/project';
import { problemForLine } from '../../../shared/document/resolve-problem';
import { isShapeOffered, resolveShape } from '../../../shared/document/written-shape';
import { countElements } from '../../../shared/evaluation/element-counts';
import { studyLine } from '../../../shared/evaluation/line-study';
import { summarize } from '../../../shared/evaluation/summary';
import { exportLine } from '../../../shared/exchange/formats';
import { curve, lineOf, straight } from '../../support/problems';
import { landscape } from '../../support/search';

const projectOf = (written) => parseProject(written, 'case');

test.each([
  [{}, true, false],
  [{ costs: 'bell' }, false, false],
  [{ costs: 'bell', shape: true }, true, false],
  [{ version: 1 }, false, true],
  [{ version: 1, costs: 'bell' }, false, false],
])('%j: the shape is on, %s, and offered, %s', (written, isOn, isOffered) => {
  const project = projectOf(written);
  expect([resolveShape(project) !== undefined, isShapeOffered(project)]).toEqual([isOn, isOffered]);
});

test.each([
  [{ simplicity: 9 }, /shape\.simplicity.*at most 4/],
  [{ simplicty: 1 }, /shape\.simplicty.*"simplicity"/],
  [{ gradientStep: 0 }, /shape\.gradientStep.*0\.01/],
  [3, /shape.*true or false/],
])('a fault in the shape is named: %j', (shape, message) => {
  expect(() => projectOf({ shape })).toThrow(message);
});

test('no line goes stale by the shape', () => {
  const line = { inputs: inputsOf(projectOf({ shape: { simplicity: 4 } })) };
  expect(changedInputs(line, projectOf({ shape: false }))).toEqual([]);
});

test('elements are counted: curves back to back are two, and a level stretch reverses nothing', () => {
  const line = lineOf(
    [
      straight(900),
      curve(1000, 10, 40),
      curve(-500, 200, 40),
      straight(900),
      curve(2000, 110, 0),
      straight(3000),
    ],
    [
      [0, 0],
      [500, 5],
      [800, 5],
      [1200, 8],
      [1700, 3],
      [2100, 4],
      [3500, 9],
      ['end', 0],
    ],
  );
  // The turns are 2.86°, 27.5° and 3.15°; the line reverses at 1,200, 1,700 and 3,500 m.
  expect(countElements(line)).toEqual({ curves: 3, slightCurves: 1, gradeLines: 7, shortReversals: 1 });
});

const ground = landscape(2400, 1200, () => 0);
const alignment = lineOf(
  [straight(900)],
  [
    [0, 0],
    [300, 2, 20],
    [600, -1, 20],
    ['end', 0],
  ],
);
const WRITTEN = { rivers: false, rules: { advisory: { maxGradeChange: 5 } } };
const adviceCosts = [
  { rule: 'noTunnelSag', from: 0, to: 900, cost: 1 },
  { rule: 'maxGradeChange', from: 300, to: 300, cost: 123_456 },
  { rule: 'maxGradeChange', from: 580, to: 620, cost: null },
];

function reportOn(made, now) {
  const own = {
    name: 'Own',
    alignment,
    adviceCosts,
    settings: { method: 'corridor' },
    inputs: inputsOf(projectOf({ ...WRITTEN, ...made })),
  };
  const project = { ...projectOf({ ...WRITTEN, ...now }), alternatives: [own] };
  const problem = problemForLine(project, ground, alignment);
  const setting = { project, problem, ground, study: studyLine(alignment, problem, ground) };
  return {
    summary: summarize(setting.study.evaluation, problem, adviceCostsOf(own, project)),
    report: exportLine({ name: 'Own', alignment, date: '2026-01-01', setting }, 'a.html'),
  };
}

test('a warning carries what keeping its limit would cost, while the prices are the same', () => {
  const { summary, report } = reportOn({}, {});
  expect(summary.warnings.map(({ costToKeep }) => costToKeep)).toEqual([123_456, null]);
  expect(report).toMatch(/keeping it would cost about 120,000 EUR.*no profile on this plan keeps it/s);
  expect(reportOn({}, { costs: { model: 'quantities', cut: 50 } }).report).not.toMatch(/keeping it/);
});

test.each([
  [{ simplicity: 2 }, false, /--no-rivers --simplicity 2</],
  [false, true, /--no-rivers --no-shape</],
  [{ chainageStep: 50 }, true, /None: the steps of the shape have changed/],
])('the command repeats the shape that a line was found with: %j', (made, now, command) => {
  expect(reportOn({ shape: made }, { shape: now }).report).toMatch(command);
});
