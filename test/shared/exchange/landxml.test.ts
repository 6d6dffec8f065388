import fc from 'fast-check';
import { expect, test } from 'vitest';
import { endOf, PlanCurve } from '../../../shared/alignment/plan';
import { ProfileCurve } from '../../../shared/alignment/profile';
import { readLandXml } from '../../../shared/exchange/landxml/read-landxml';
import { writeLandXml } from '../../../shared/exchange/landxml/write-landxml';
import { distance } from '../../../shared/base/geometry';
import { InputError } from '../../../shared/text/input-error';
import { curve, evaluateOn, lineOf, straight } from '../../support/problems';

const write = (alignment, name = 'Line') => writeLandXml({ name, alignment, date: '2026-01-01' });
const read = (text, name) => readLandXml(text, 'line.xml', name);
const fileOf = (geometry, profile = '', units = '<Metric linearUnit="meter"/>') =>
  `<LandXML><Units>${units}</Units><CgPoints><CgPoint name="A">0 0</CgPoint></CgPoints><Alignments><Alignment name="One"><CoordGeom>${geometry}</CoordGeom><Profile><ProfAlign>${profile}</ProfAlign></Profile></Alignment></Alignments></LandXML>`;
const LINE = '<Line><Start pntRef="A"/><End>0 1000</End></Line>';
const spiral = (type) =>
  `<Spiral rot="ccw" length="100" radiusStart="INF" radiusEnd="500" spiType="${type}"><Start>0 0</Start><PI>0 60</PI><End>2.998 99.908</End></Spiral>`;

test('any line comes back within 0.1 mm and unbroken, loops and very short straights included', () => {
  const whole = (min, max) => fc.integer({ min, max });
  const bend = fc.tuple(
    fc.constantFrom(-1, 1),
    whole(150, 5000),
    whole(0, 900),
    whole(20, 200),
    fc.constantFrom(0.0001, 0.01, 300),
  );
  const property = fc.property(
    fc.array(bend, { minLength: 1, maxLength: 5 }),
    whole(-3, 3),
    fc.boolean(),
    (bends, heading, circular) => {
      const shapes = bends.flatMap(([side, radius, arc, transition, insert]) => [
        curve(side * radius, arc, transition),
        straight(insert),
      ]);
      const line = lineOf(
        [straight(200), ...shapes],
        [
          [0, 500],
          [100, 502, 60],
          ['end', 501],
        ],
        { x: 11_400_000, y: 6_300_000, heading },
      );
      line.profile[1].circular = circular;
      const { alignment } = read(write(line));
      const [plans, profiles] = [
        [line, alignment].map(({ plan }) => new PlanCurve(plan)),
        [line, alignment].map(({ profile }) => new ProfileCurve(profile)),
      ];
      for (let chainage = 0; chainage < plans[0].length; chainage += 37) {
        expect(distance(plans[0].poseAt(chainage), plans[1].poseAt(chainage))).toBeLessThan(1e-4);
        expect(profiles[1].levelAt(chainage)).toBeCloseTo(profiles[0].levelAt(chainage), 4);
      }
      expect(evaluateOn(() => 500, alignment).violations).toEqual([]);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 40 });
});

test('a name, cant and stationing come back as they were', () => {
  const extras = {
    cant: [
      { chainage: 100, cant: 0 },
      { chainage: 150, cant: -0.125 },
      { chainage: 200, cant: 0.01 },
    ],
    stationing: { start: -150, equations: [{ chainage: 120, ahead: 5000 }] },
  };
  const name = 'Ось <1> & "2"';
  expect(read(write({ ...lineOf([straight(100), curve(-500, 100, 50)]), ...extras }, name))).toMatchObject({
    name,
    alignment: extras,
  });
});

test('feet become metres, and points may be named', () => {
  const { alignment, notes } = read(
    fileOf(LINE, '<PVI>0 100</PVI><PVI>1000 110</PVI>', '<Imperial linearUnit="USSurveyFoot"/>'),
  );
  expect(alignment.plan[0].length).toBeCloseTo(304.8006, 4);
  expect(alignment.profile[1].level).toBeCloseTo(33.528, 3);
  expect(notes).toEqual([expect.stringContaining('USSurveyFoot')]);
});

test('a Bloss spiral keeps its shape, and counts as one transition', () => {
  const { alignment, notes } = read(fileOf(spiral('bloss'), '<PVI>0 0</PVI><PVI>100 0</PVI>'));
  // The series for its offset: L² / R × (3/20 − (L / R)² × 0.002753).
  expect(endOf(alignment.plan.at(-1)).y).toBeCloseTo(20 * (0.15 - 0.04 * 0.002753), 4);
  expect(notes).toEqual([expect.stringContaining('bloss')]);
  const { violations } = evaluateOn(() => 0, alignment, { rules: { minTransition: 120, minArc: 20 } });
  expect(violations.filter(({ rule }) => rule.startsWith('min'))).toMatchObject([
    { rule: 'minTransition', actual: 100 },
  ]);
});

test.each([
  [fileOf(spiral('cubic')), /Spiral at 0\+000 is of the type "cubic", which is not supported/],
  [fileOf(`${LINE}<IrregularLine/>`), /IrregularLine at 1\+000 is not supported/],
  [
    fileOf(LINE, '<PVI>0 0</PVI><UnsymParaCurve lengthIn="9" lengthOut="5">500 1</UnsymParaCurve>'),
    /UnsymParaCurve at 0\+500 is not supported/,
  ],
  [fileOf(LINE, '<PVI>500 0</PVI><PVI>400 1</PVI>'), /out of order/],
  [fileOf('<Line><Start>0 x</Start><End>1 1</End></Line>'), /Line at 0\+000 lacks/],
  [fileOf(''), /no Line, Curve or Spiral/],
  [fileOf(LINE, '', '<Metric linearUnit="furlong"/>'), /unit "furlong"/],
  [fileOf(LINE).slice(0, -30), /not whole/],
  ['<LandXML/>', /no LandXML Alignment/],
])('what cannot be read is named: %#', (text, message) => {
  expect(() => read(text)).toThrow(message);
});

test('a mangled file is read or refused, and never a fault', () => {
  const text = write(
    lineOf(
      [straight(100), curve(500, 100, 50)],
      [
        [0, 0],
        [100, 2, 40],
        ['end', 0],
      ],
    ),
  );
  const property = fc.property(
    fc.nat(text.length),
    fc.nat(12),
    fc.constantFrom('', '-', 'e99', '<', '"', ' ', '0'),
    (at, cut, inserted) => {
      try {
        const { alignment } = read(text.slice(0, at) + inserted + text.slice(at + cut));
        return !write(alignment).includes('NaN');
      } catch (error) {
        return error instanceof InputError;
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: 400 });
});
