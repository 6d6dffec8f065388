import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { scratchFolder } from '../../../support/command';
import { esriAscii, frameOf, openGround, rowsOf, slope } from './fixtures';

const scratch = scratchFolder();
const frame = frameOf(5, 4, 2.5);
const holed = (x, y) => (x === 500_005 && y === 5_500_005 ? NaN : slope(x, y));
const cells = rowsOf(frame, (x, y) => [x, y, holed(x, y)]).flat();

const grids = {
  asc: esriAscii(frame, holed),
  grd: `DSAA\n5 4\n500000 500010\n5500000 5500007.5\n0 400\n${rowsOf(frame, holed)
    .reverse()
    .map((row) => row.map((z) => (Number.isNaN(z) ? '1.70141e+038' : z.toFixed(3))).join(' '))
    .join('\n\n')}\n`,
  xyz: cells
    .filter(([, , z]) => !Number.isNaN(z))
    .map(([x, y, z]) => `${x} ${y} ${z.toFixed(3)}\n`)
    .join(''),
};

const spellings = {
  plain: (text) => text,
  'a byte-order mark': (text) => `\ufeff${text}`,
  'UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'big-endian UTF-16 without a mark': (text) => Buffer.from(text, 'utf16le').swap16(),
  'Windows line ends and an end-of-file mark': (text) => `${text.replaceAll('\n', '\r\n')}\x1a`,
  'old Mac line ends': (text) => text.replaceAll('\n', '\r'),
  'decimal commas': (text) => text.replaceAll('.', ','),
  tabs: (text) => text.replaceAll(' ', '\t'),
  'padding and blank lines': (text) => `\n${text.replaceAll(' ', '   ').replaceAll('\n', ' \n  ')}\n\n`,
  'upper case': (text) => text.toUpperCase(),
  'no last line end': (text) => text.trimEnd(),
  'a zip archive': (text, name) => zipSync({ [`folder/${name}`]: Buffer.from(text) }),
};

describe.each(Object.entries(grids))('a .%s grid', (extension, text) => {
  it.each(Object.entries(spellings))('reads the same with %s', async (_, respell) => {
    const name = `grid.${extension}`;
    const { probe, terrain } = await openGround([scratch(name, respell(text, name))]);
    expect(terrain.files[0].grid).toEqual({ columns: 5, rows: 4 });
    expect(cells.map(([x, y]) => probe(x, y).height.toFixed(3))).toEqual(
      cells.map(([, , z]) => z.toFixed(3)),
    );
  });
});

it('places an Esri grid by its corner, and by the .prj beside it in any case', async () => {
  scratch(
    'corner.PRJ',
    'Projection    UTM\nZone          32\nDatum         WGS84\nUnits         METERS\nParameters\n',
  );
  const text = grids.asc
    .replace('xllcenter 500000', 'xllcorner 499998.75')
    .replace('yllcenter 5500000', 'yllcorner 5499998.75');
  const { ground, terrain } = await openGround([scratch('corner.asc', text)]);
  expect(terrain.crs).toBe('EPSG:32632');
  expect(ground.heightAt(500_001, 5_500_001)).toBeCloseTo(slope(500_001, 5_500_001), 3);
});
