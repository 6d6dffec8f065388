import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { chainElements, poseAlong } from '../../../shared/alignment/plan';
import { ProfileCurve } from '../../../shared/alignment/profile';
import { readLandXml } from '../../../shared/exchange/landxml/read-landxml';
import { distance } from '../../../shared/base/geometry';
import { sharedFile } from '../../support/referee';

const TOLERANCE = 1e-4;
const reference = (...parts) => sharedFile('data/exchange/reference', ...parts);
const linesOf = (file) => readFileSync(file, 'utf8').trim().split(/\r?\n/);
const numbersOf = (line) => line.trim().split(/\s+/).map(Number);
/** The numbers in each row of a table of segments. */
const segmentsOf = (...parts) =>
  linesOf(reference(...parts))
    .slice(1)
    .map((line) => line.replaceAll('"', '').split(',').slice(3).map(Number));

test.each(readdirSync(reference('clothoid')))('%s', (name) => {
  const [length, startRadius, endRadius] = name
    .split('_')
    .slice(1, 4)
    .map((text) => Number(text.replace('inf', 'Infinity')));
  const clothoid = {
    start: { x: 0, y: 0, heading: 0 },
    length,
    startCurvature: 1 / startRadius,
    endCurvature: 1 / endRadius,
  };
  const rows = linesOf(reference('clothoid', name)).map(numbersOf);
  expect(rows.length).toBeGreaterThan(100);
  for (const [along, x, y] of rows)
    expect(distance(poseAlong(clothoid, along), { x, y })).toBeLessThan(TOLERANCE);
});

test.each(readdirSync(reference('vertical')))('%s', (name) => {
  const [length, level, first, last] = name.split('_').slice(1, 5).map(Number);
  const circular = name.startsWith('Circular');
  const [startAngle, endAngle] = [Math.atan(first), Math.atan(last)];
  const tangent = circular
    ? (length / (Math.sin(endAngle) - Math.sin(startAngle))) * Math.tan((endAngle - startAngle) / 2)
    : NaN;
  const toVertex = circular ? tangent * Math.cos(startAngle) : length / 2;
  const vertexLevel = level + first * toVertex;
  const profile = new ProfileCurve([
    { chainage: 0, level, curveLength: 0 },
    { chainage: toVertex, level: vertexLevel, curveLength: length, circular },
    { chainage: length, level: vertexLevel + last * (length - toVertex), curveLength: 0 },
  ]);
  const rows = linesOf(reference('vertical', name)).slice(2).map(numbersOf);
  expect(rows.length).toBeGreaterThan(100);
  for (const [, along, , height] of rows)
    expect(Math.abs(profile.levelAt(along) - height)).toBeLessThan(TOLERANCE);
});

// The last five points in the table of stn02 lie up to 0.41 mm from those in its own LandXML.
test.each([
  ['stn01', TOLERANCE],
  ['stn02', 5e-4],
])('%s: chained elements meet the LandXML’s points and the tables', (name, tableTolerance) => {
  const rows = segmentsOf(name, 'Alignment_horizontal.csv');
  const { alignment } = readLandXml(
    readFileSync(sharedFile(`data/exchange/landxml/bsi_${name}_rail.xml`), 'utf8'),
    name,
  );
  const chained = chainElements(alignment.plan[0].start, alignment.plan);
  expect(chained).toHaveLength(rows.length);
  for (const [index, [x, y]] of rows.entries()) {
    expect(distance(chained[index].start, alignment.plan[index].start)).toBeLessThan(TOLERANCE);
    expect(distance(chained[index].start, { x, y })).toBeLessThan(tableTolerance);
  }
  const profile = new ProfileCurve(alignment.profile);
  for (const [along, , level] of segmentsOf(name, 'Alignment_vertical.csv')) {
    expect(Math.abs(profile.levelAt(along) - level)).toBeLessThan(TOLERANCE);
  }
});
