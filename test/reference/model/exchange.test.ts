import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import {
  IfcAPI,
  IFCALIGNMENTCANTSEGMENT,
  IFCALIGNMENTVERTICALSEGMENT,
  IFCPROJECTEDCRS,
  IFCSEGMENTEDREFERENCECURVE,
} from 'web-ifc';
import { deliverableOf } from '../../../electron/backend/project/deliverable';
import { readProject } from '../../../electron/backend/project/project-file';
import { openProject } from '../../../electron/backend/project/open-project';
import { decodeText } from '../../../electron/backend/data-files/text-decoding';
import { endOf, kindOf, leastRadiusOf, PlanCurve } from '../../../shared/alignment/plan';
import { ProfileCurve } from '../../../shared/alignment/profile';
import { exportLine } from '../../../shared/exchange/formats';
import { readLandXml } from '../../../shared/exchange/landxml/read-landxml';
import { distance } from '../../../shared/base/geometry';
import { run, scratchFolder } from '../../support/command';
import { PYTHON, referee, sharedCase, sharedFile } from '../../support/referee';

const inScratch = scratchFolder();
const NAME = 'Ось: ПК 12+50, 9‰, 30° <R=800/i>';
const importFile = (file, name) => readLandXml(decodeText(readFileSync(file)), file, name);

let deliverable;
const exported = (name, options, line = deliverable) => inScratch(name, exportLine(line, name, options));

beforeAll(async () => {
  const base = sharedCase('gotthard');
  const rules = { ...base.rules, designSpeed: 70, maxCant: 150, maxCantDeficiency: 130 };
  const opened = await openProject(
    await readProject(inScratch('case.json', { ...base, rules, costs: 'quantities' })),
  );
  const { alignment } = importFile(sharedFile('cases/best-known/gotthard.xml'));
  deliverable = deliverableOf({ name: NAME, alignment }, opened.crs, opened);
});

async function expectValid(...files) {
  const { status, stderr } = await run('xmllint', [
    '--noout',
    '--schema',
    sharedFile('data/exchange/schema/LandXML-1.2.xsd'),
    ...files,
  ]);
  expect(status, stderr).toBe(0);
}

async function throughGdal(file, ...options) {
  const { stdout } = await run('ogr2ogr', ['-f', 'GeoJSON', '/vsistdout/', file, ...options]);
  return JSON.parse(stdout).features;
}

test('the LandXML is valid, and the referee passes it with its drawing', async () => {
  const landXml = exported('line.xml');
  await expectValid(landXml);
  const verdict = await referee(sharedFile('cases/gotthard.json'), landXml, exported('line.dxf'));
  expect(verdict).toMatchObject({ violations: [], ratioToBestKnown: 1 });
});

test.each(readdirSync(sharedFile('data/exchange/landxml')))(
  '%s is read whole, and exports again within 1 mm',
  async (name) => {
    const file = sharedFile('data/exchange/landxml', name);
    const written = [];
    for (const [index, lineName] of importFile(file).names.entries()) {
      const line = { ...importFile(file, lineName), date: '2026-01-01' };
      const { plan, profile, cant = [], stationing } = line.alignment;
      // Each element leads to where its file says that it ends.
      for (const element of plan)
        expect(distance(endOf(element), element.statedEnd ?? endOf(element))).toBeLessThan(0.005);
      written.push(exported(`again-${index}.xml`, {}, line));
      const again = importFile(written.at(-1)).alignment;
      const [before, after] = [new PlanCurve(plan), new PlanCurve(again.plan)];
      const levels = [profile, again.profile].map((vertices) => new ProfileCurve(vertices));
      for (let chainage = 0.123; chainage < before.length; chainage += 10) {
        expect(distance(before.poseAt(chainage), after.poseAt(chainage))).toBeLessThan(0.001);
        if (profile.length > 0)
          expect(Math.abs(levels[0].levelAt(chainage) - levels[1].levelAt(chainage))).toBeLessThan(0.001);
      }
      expect((again.cant ?? []).map((point) => point.cant)).toEqual(
        cant.map((point) => expect.closeTo(point.cant, 5)),
      );
      expect(again.stationing?.equations.length).toBe(stationing?.equations.length);
      for (const extension of ['dxf', 'ifc', 'xlsx'])
        expect(exportLine(line, `line.${extension}`).length).toBeGreaterThan(1000);
    }
    await expectValid(...written);
  },
);

describe('DXF', () => {
  test.each([
    ['AC1021', false],
    ['AC1009', true],
  ])('ezdxf reads %s clean, with true arcs and its text whole', async (version, r12) => {
    const script = fileURLToPath(new URL('read_dxf.py', import.meta.url));
    const drawing = (await run(PYTHON, [script, exported('read.dxf', { r12, scale: 10_000 })])).json();
    expect(drawing).toMatchObject({ faults: [], version, mode: 'AcDb3dPolyline' });
    expect(drawing.texts).toEqual(expect.arrayContaining([NAME, 'Gradient ‰ / length m']));
    expect(drawing.layers).toEqual(
      expect.arrayContaining([
        'BRIDGES',
        'TUNNELS',
        'SLOPE-CUT',
        'CONTOURS-MAJOR',
        'PROFILE-GROUND',
        'SECTION-DESIGN',
        ...['STREAMS', 'FLOOD-PLAIN', 'OPENINGS', 'OPENING-TABLE', 'PROFILE-FLOOD', 'PROFILE-OPENINGS'],
      ]),
    );
    for (const arc of deliverable.alignment.plan.filter((element) => kindOf(element) === 'arc')) {
      expect(Math.min(...drawing.radii.map((radius) => Math.abs(radius - leastRadiusOf(arc))))).toBeLessThan(
        0.01,
      );
    }
  });

  test('GDAL reads its contours at their heights, on the ground', async () => {
    const contours = await throughGdal(exported('gdal.dxf'), '-where', "Layer='CONTOURS-MAJOR'");
    const vertices = contours.flatMap(({ geometry }) =>
      geometry.type === 'LineString' ? geometry.coordinates : [],
    );
    const misses = vertices
      .map(([x, y, z]) => Math.abs(deliverable.setting.ground.heightAt(x, y) - z))
      .sort((a, b) => a - b);
    expect(misses.length).toBeGreaterThan(1000);
    expect(misses[Math.floor(0.9 * misses.length)]).toBeLessThan(1);
  });
});

describe('web-ifc', () => {
  const api = new IfcAPI();
  beforeAll(() => api.Init());
  const linesOf = (model, type) =>
    [...api.GetLineIDsWithType(model, type)].map((id) => api.GetLine(model, id));

  test('reads our line back within 5 mm', () => {
    const model = api.OpenModel(readFileSync(exported('line.ifc')));
    const [{ horizontal, vertical }] = api.GetAllAlignments(model);
    const { plan, profile } = deliverable.alignment;
    for (const [index, element] of plan.entries()) {
      const ends = [horizontal[index].points[0], horizontal[index].points.at(-1)];
      expect(Math.max(distance(ends[0], element.start), distance(ends[1], endOf(element)))).toBeLessThan(
        0.005,
      );
    }
    const levels = new ProfileCurve(profile);
    const points = vertical.flatMap((segment) => segment.points);
    expect(points.length).toBeGreaterThan(3 * profile.length);
    for (const { x, y } of points) expect(Math.abs(levels.levelAt(x) - y)).toBeLessThan(0.005);
    expect(linesOf(model, IFCPROJECTEDCRS)[0].Name.value).toBe('EPSG:32632');
    // The first curve turns right, so its left rail rises.
    const ramp = linesOf(model, IFCALIGNMENTCANTSEGMENT)[1];
    expect([ramp.EndCantLeft.value, ramp.EndCantRight.value]).toEqual([
      expect.closeTo((0.0118 * 70 ** 2 * 150) / 280 / 302.749, 5),
      0,
    ]);
  });

  const stn01 = () => {
    const line = {
      ...importFile(sharedFile('data/exchange/landxml/bsi_stn01_rail.xml')),
      date: '2026-01-01',
    };
    return [exported('stn01.ifc', {}, line), sharedFile('data/exchange/ifc/stn01_acca.ifc')].map((file) =>
      api.OpenModel(readFileSync(file)),
    );
  };

  test('finds the cant of stn01 whole in our geometry, and tilted as in another program’s', () => {
    const values = (list) => list.map(({ value }) => value);
    const [ours, theirs] = stn01().map((model) =>
      api
        .GetLine(model, api.GetLineIDsWithType(model, IFCSEGMENTEDREFERENCECURVE).get(0), true)
        .Segments.map(({ Placement, SegmentLength, ParentCurve }) => {
          const [along, rise] = values(Placement.Location.Coordinates);
          const tilt = values(Placement.Axis.DirectionRatios)[1];
          return {
            along,
            rise,
            tilt,
            length: SegmentLength.value,
            constant: ParentCurve.ClothoidConstant?.value,
          };
        }),
    );
    expect(ours).toHaveLength(10);
    for (const [index, { along, rise, tilt, length, constant = Infinity }] of ours.slice(0, -1).entries()) {
      expect(along).toBeCloseTo(theirs[index].along, 3);
      // They take the rails to be 1.435 m apart, and we 1.5 m.
      expect(tilt * 1.5).toBeCloseTo(theirs[index].tilt * 1.435, 3);
      expect(rise).toBeCloseTo(Math.abs(tilt * 1.5) / 2, 6);
      expect(rise + (Math.sign(constant) * length ** 3) / constant ** 2).toBeCloseTo(ours[index + 1].rise, 6);
    }
  });

  // It draws a circular crest backwards, from anyone's file, so here the parameters are compared.
  test('finds in our IFC of stn01 the same circular vertical curves as in another program’s', () => {
    const [ours, theirs] = stn01().map((model) =>
      linesOf(model, IFCALIGNMENTVERTICALSEGMENT)
        .filter(({ PredefinedType }) => PredefinedType.value === 'CIRCULARARC')
        .flatMap((segment) =>
          ['StartDistAlong', 'HorizontalLength', 'StartHeight', 'EndGradient', 'RadiusOfCurvature'].map(
            (name) => segment[name].value,
          ),
        ),
    );
    expect(theirs).toHaveLength(10);
    expect(ours).toEqual(theirs.map((value) => expect.closeTo(value, 6)));
  });
});

test.each(['geojson', 'kml'])('GDAL puts the %s back on the line', async (extension) => {
  const [line, ...others] = await throughGdal(exported(`line.${extension}`), '-t_srs', 'EPSG:32632');
  const { from, to } = deliverable.setting.problem;
  const ends = [line.geometry.coordinates[0], line.geometry.coordinates.at(-1)].flat();
  expect(ends).toEqual(
    [from.x, from.y, from.level, to.x, to.y, to.level].map((value) => expect.closeTo(value, 2)),
  );
  expect(line.properties.name ?? line.properties.Name).toBe(NAME);
  expect(others.filter(({ properties }) => properties.kind === 'tunnel')).toHaveLength(1);
});

test.each(['geojson', 'kml'])(
  'GDAL finds every opening in the %s, and valid flood plains',
  async (extension) => {
    const file = exported(`rivers.${extension}`);
    const features = await throughGdal(file);
    const { openings } = deliverable.setting.study.evaluation.quantities;
    expect(features.filter(({ properties }) => properties.opening)).toHaveLength(openings.length);
    const query = "select ST_IsValid(geometry) as valid from plains where kind = 'floodPlain'";
    const plains = inScratch('plains.geojson', { type: 'FeatureCollection', features });
    const verdicts = await throughGdal(plains, '-dialect', 'sqlite', '-sql', query);
    expect(new Set(verdicts.map(({ properties }) => properties.valid))).toEqual(new Set([1]));
  },
);

test('GDAL reads the same points from the CSV and the workbook, and costs that add up', async () => {
  const workbook = exported('line.xlsx', { step: 500 });
  const placesIn = (features) =>
    features.map(({ properties }) =>
      [properties.Easting, properties.Northing, properties['Level m']].map(Number),
    );
  const places = placesIn(await throughGdal(workbook, 'Setting-out points'));
  expect(places).toEqual(placesIn(await throughGdal(exported('line.csv', { step: 500 }))));
  expect([places.length, places[0], places.at(-1)]).toEqual([
    deliverable.alignment.plan.length + 53,
    [473302, 5185332, 471.8],
    [468483, 5168131, 1121.9],
  ]);
  for (const sheet of ['Costs', 'Quantities']) {
    const total = (await throughGdal(workbook, sheet)).reduce(
      (sum, { properties }) => sum + properties.Cost,
      0,
    );
    expect(total / deliverable.setting.study.evaluation.cost).toBeCloseTo(1, 6);
  }
});
