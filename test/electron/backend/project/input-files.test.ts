import { mkdirSync, symlinkSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { InputFiles } from '../../../../electron/backend/project/input-files';
import { readProject } from '../../../../electron/backend/project/project-file';
import { scratchFolder } from '../../../support/command';

const scratch = scratchFolder();
const inputs = new InputFiles();

beforeAll(async () => {
  mkdirSync(scratch('tiles/north'), { recursive: true });
  for (const name of [
    'survey.csv',
    'survey.prj',
    'tiles/north/a.asc',
    'tiles/north/a.prj',
    'tiles/points.csv',
    'roads.shp',
    'roads.DBF',
    'old.xml',
    'photo.tif',
  ])
    scratch(name, 'data');
  scratch('rules.json', {});
  symlinkSync(scratch('survey.csv'), scratch('link.csv'));
  symlinkSync(scratch('survey.prj'), scratch('link.dxf'));
  symlinkSync(scratch(), scratch('here'));
  const named = {
    dem: ['survey.csv', 'tiles', 'missing.csv'],
    backdrops: ['photo.tif'],
    rules: 'rules.json',
    imports: [{ path: 'roads.shp', kind: 'road' }],
    start: { file: 'old.xml' },
  };
  await readProject(scratch('p.zeroline', named), inputs);
});

test.each([
  ...[
    'p.zeroline',
    'survey.csv',
    'missing.csv',
    'photo.tif',
    'rules.json',
    'roads.shp',
    'old.xml',
    'tiles/north/a.asc',
  ],
  ...['survey.prj', 'roads.DBF', 'photo.tif.aux.xml', 'tiles/north/a.prj'],
  ...[
    'link.csv',
    'link.dxf',
    'here/survey.csv',
    'here/photo.tfw',
    'tiles/../survey.csv',
    'unmade/../survey.csv',
  ],
])('%s is not written over', async (name) => {
  await expect(inputs.assertSpared([scratch('new.dxf'), `${scratch()}/${name}`])).rejects.toThrow(
    `${name} is read as an input`,
  );
});

test('other files may be written, and a project may be saved over itself but not over its data', async () => {
  const free = ['survey.dxf', 'other.prj', 'tiles/points.csv', 'tiles/survey.prj'].map((name) =>
    scratch(name),
  );
  await inputs.assertSpared(free, scratch('p.zeroline'));
  await expect(inputs.assertSpared([], scratch('rules.json'))).rejects.toThrow('is read as an input');
});
