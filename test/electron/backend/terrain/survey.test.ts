import { describe, expect, it } from 'vitest';
import { previewPoints } from '../../../../electron/backend/terrain/survey/read-survey';
import { Random } from '../../../../shared/base/random';
import { scratchFolder } from '../../../support/command';
import { frameOf, geoTiff, openGround, resampled, slope, UTM } from './fixtures';

const scratch = scratchFolder();
const surveyed = (x, y) => slope(x, y) + 3;
const random = new Random(1);
const points = Array.from({ length: 60 }, (_, at) => {
  const [e, n] = [500_400 + random.below(200_000) / 1000, 5_500_400 + random.below(200_000) / 1000];
  return {
    p: at + 1,
    e: e.toFixed(3),
    n: n.toFixed(3),
    z: surveyed(e, n).toFixed(3),
    d: at % 2 ? 'top of bank' : 'GND',
  };
});
const table = (order, separator = ',', spell = (field) => field) =>
  points.map((point) => [...order].map((key) => spell(String(point[key]))).join(separator)).join('\n');
const comma = (field) => field.replace('.', ',');
const grouped = (mark) => (field) => field.replace(/\d(?=(\d{3})+[.,])/g, `$&${mark}`);
const windows1251 = (text) =>
  Uint8Array.from(text, (letter) =>
    /[А-я]/.test(letter) ? letter.charCodeAt(0) - 0x350 : letter.charCodeAt(0),
  );
const codesOf = (terrain) =>
  terrain.warnings.map(({ code }) => code).filter((code) => code !== 'noSystem' && code !== 'coarseCells');

describe('a table of points', () => {
  it.each([
    ['PNEZD', table('pnezd')],
    ['PENZD', table('penzd')],
    ['ENZ with spaces', table('enz', '   ')],
    ['PNEZD with spaces', table('pnezd', ' ')],
    ['a two-word name between spaces', `Point No. Easting Northing Level\n${table('penz', ' ')}`],
    ['named points', table('pnez').replace(/^/gm, 'ST')],
    ['semicolons and decimal commas', table('pnezd', ';', comma)],
    ['tabs and decimal commas', table('penz', '\t', comma)],
    ['spaces and decimal commas', table('enz', ' ', comma)],
    ['commas and spaces', table('pnezd', ', ')],
    ['quoted decimal commas', table('pnezd', ',', (field) => `"${comma(field)}"`)],
    ['each line in quotes', table('pnezd').replace(/.+/g, '"$&"')],
    [
      'full-width digits',
      table('pnez').replace(/[\d.]/g, (sign) => String.fromCharCode(sign.charCodeAt(0) + 0xfee0)),
    ],
    ['thousands by commas', table('pnezd', ',', (field) => `"${grouped(',')(field)}"`)],
    ['thousands by spaces', table('pnezd', ';', (field) => grouped('\u00a0')(comma(field)))],
    ['thousands by points', table('pnezd', ';', (field) => grouped('.')(comma(field)))],
    ['a header in any order', `Elevation (m),Code,Easting,Northing\n${table('zden')}`],
    [
      'titles, comments and totals',
      `sep=,\nJob 17, 3 May 2024\n\n# 1,2,3,4\nPt,N,E,Z\n,m,m,m\n${table('pnez')}\n,,,\nTotal,9,9,9\nEnd of file`,
    ],
    ['UTF-16', Buffer.from(`\ufeffP\tE\tN\tH\r\n${table('penz', '\t')}`, 'utf16le')],
    ['Windows-1251', windows1251(`Имя;Отметка;Север;Восток\n${table('pzne', ';', comma)}`)],
  ])('is read with %s', async (_, content) => {
    const { terrain, ground } = await openGround([scratch('points.csv', content)]);
    expect(terrain.files[0].points).toBe(points.length);
    expect(ground.heightAt(500_500, 5_500_500)).toBeCloseTo(surveyed(500_500, 5_500_500), 2);
  });

  it('asks for its columns unless the header or the user names them', async () => {
    const path = scratch('asked.csv', table('pnezd'));
    const columns = { easting: 3, northing: 2, height: 4 };
    expect(codesOf((await openGround([path])).terrain)).toEqual(['columnsGuessed']);
    expect(previewPoints({ path })).toMatchObject({
      columns,
      rows: { 0: ['1', points[0].n, points[0].e, points[0].z, 'GND'] },
    });
    expect(codesOf((await openGround([{ path, columns }])).terrain)).toEqual([]);
    expect(codesOf((await openGround([scratch('named.csv', `P,N,E,Z\n${table('pnez')}`)])).terrain)).toEqual(
      [],
    );
  });

  it('has X as the northing where only that puts it on the terrain, or where its system is used', async () => {
    const path = scratch('geodetic.csv', `N;X;Y;H\n${table('pnez', ';')}`);
    for (const sources of [[scratch('dem.tif', geoTiff(frameOf(40, 40, 30))), path], [{ path, crs: UTM }]]) {
      expect((await openGround(sources)).terrain.files.at(-1).columns).toEqual({
        easting: 3,
        northing: 2,
        height: 4,
      });
    }
  });

  it.each(['(2.5)', '2.5-', '\u22122.5', '-2.5 m'])('takes %s for a depth', async (depth) => {
    const { terrain } = await openGround([
      scratch('deep.csv', `E,N,Z\n${table('enz')}\n500500.5,5500500.5,${depth}`),
    ]);
    expect(terrain.heightRange.min).toBe(-2.5);
  });

  it('leaves out points without a height, and says so', async () => {
    const { terrain } = await openGround([
      scratch('gaps.csv', `P,E,N,Z\n${table('penz')}\n61,500500,5500500,\n62,500501,5500500,-99999`),
    ]);
    expect(terrain.warnings.find(({ code }) => code === 'rowsSkipped').message).toMatch(
      /2, the first on line 62/,
    );
  });

  it.each([
    [`${table('penz')}\n61,5OO500.1,5500500.2,310.0`, /"5OO500.1" in column 2 of line 61/],
    [table('pnezd').replace(/,3\d\d\./g, ',ca. 3'), /"ca\. 3\d+" in column 4 of line 1,/],
    [`P,N,E,Z\n${table('pned')}`, /"GND" in column 4 of line 2,/],
    [table('penz', ',', comma), /commas both between columns and before decimals/],
    ['1,0,0,5.5,a\n2,10,10,6.5,b\n3,20,20,7.5,c', /makes no surface/],
  ])('is refused if it would be misread: %#', (content, message) =>
    expect(openGround([scratch('bad.csv', content)])).rejects.toThrow(message),
  );
});

it('a survey overrides the raster where it has cover, and does not bridge the inside of a bend', async () => {
  const bend = Array.from({ length: 300 }, (_, at) => {
    const [angle, radius] = [Math.floor(at / 3) / 32, 480 + 20 * (at % 3)];
    const [x, y] = [500_600 + radius * Math.cos(angle), 5_500_300 + radius * Math.sin(angle)];
    return `${x},${y},${surveyed(x, y)}`;
  });
  const [dem, path] = [
    scratch('under.tif', geoTiff(frameOf(600, 500, 2))),
    scratch('bend.csv', `E,N,Z\n${bend.join('\n')}`),
  ];
  const northwards = frameOf(1, 3, 100, 600, 700);
  const lifts = (heights) =>
    [...heights].map((height, row) => Math.round(height - slope(500_600, 5_500_700 + 100 * row)) + 0);
  const { ground } = await openGround([path, dem]);
  expect(lifts(resampled(ground, northwards))).toEqual([0, 3, 0]);
  expect(lifts([700, 800, 900].map((dy) => ground.heightAt(500_600, 5_500_000 + dy)))).toEqual([0, 3, 0]);
  expect(lifts(resampled((await openGround([{ path, maxEdge: 2000 }, dem])).ground, northwards))).toEqual([
    3, 3, 0,
  ]);
});

describe('a LandXML surface', () => {
  const surface = (
    name,
    top,
    attributes = '',
  ) => `<Surface name="${name}" ${attributes}><Definition surfType="TIN">
    <Pnts><P id="1">1000 2000 0</P><P id="2">1000 2100 ${top}</P><P id="7">1100 2100 0</P><P id="9">1100 2000 ${top}</P><P id="10">1200 2000 0</P></Pnts>
    <Faces><F>1 2 9</F><F n="1 0 0">2 7 9</F><F i="1">9 7 10</F></Faces></Definition></Surface>`;
  const landXml = (unit, ...surfaces) =>
    `<?xml version="1.0"?><LandXML><Units><Metric linearUnit="${unit}"/></Units><Surfaces>${surfaces.join('')}</Surfaces></LandXML>`;

  it('keeps its own faces, northing first, without the invisible ones', async () => {
    const { ground } = await openGround([scratch('ridge.xml', landXml('meter', surface('EG', 10)))]);
    expect([ground.heightAt(2050, 1050), ground.heightAt(2025, 1025), ground.heightAt(2010, 1150)]).toEqual([
      10,
      5,
      NaN,
    ]);
  });

  it('is converted from feet', async () => {
    const { ground } = await openGround([scratch('feet.xml', landXml('foot', surface('EG', 10)))]);
    expect(ground.heightAt(2050 * 0.3048, 1050 * 0.3048)).toBeCloseTo(3.048, 6);
  });

  it('is the existing ground, or the one named, among several', async () => {
    const topOf = async (source) => (await openGround([source])).terrain.heightRange.max;
    const path = scratch('two.xml', landXml('meter', surface('Design', 20), surface('EG', 10)));
    await expect(topOf(path)).rejects.toThrow(/holds the surfaces "Design", "EG"; name the one/);
    expect(await topOf({ path, surface: 'EG' })).toBe(10);
    expect(
      await topOf(
        scratch('stated.xml', landXml('meter', surface('Design', 20), surface('EG', 10, 'state="existing"'))),
      ),
    ).toBe(10);
  });
});
