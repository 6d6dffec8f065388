// Large rasters opened by the window's backend, beside gdal_translate.
import { execFileSync } from 'node:child_process';
import { existsSync, rmSync } from 'node:fs';
import path from 'node:path';
import {
  bundle,
  largeCase,
  printHeader,
  printRow,
  referenceCases,
  scratch,
  timedSearch,
} from './timed-search.js';

referenceCases();
process.env.ZEROLINE_CACHE = scratch('cache');
const emptyCache = () => rmSync(scratch('cache'), { recursive: true, force: true });

const opener = await bundle('terrain-opening');

function inStrips(source) {
  const file = path.join(path.dirname(source), 'strips.tif');
  if (!existsSync(file)) execFileSync('gdal_translate', ['-q', '-co', 'COMPRESS=LZW', source, file]);
  return file;
}

function open(file, env) {
  const args = [opener, file, scratch('user')];
  return JSON.parse(execFileSync(process.execPath, args, { env: { ...process.env, ...env } }));
}

function gdalSeconds(file, threads) {
  const started = performance.now();
  execFileSync('gdal_translate', ['-q', '-of', 'MEM', '--config', 'GDAL_NUM_THREADS', threads, file, 'copy']);
  return (performance.now() - started) / 1000;
}

const largest = largeCase('25909', 'DEFLATE');
const files = [
  ['8193², Deflate tiles', largeCase('8193', 'DEFLATE')],
  ['8193², LZW tiles', largeCase('8193', 'LZW')],
  ['8193², LZW strips', inStrips(largeCase('8193', 'DEFLATE'))],
  ['25909², Deflate tiles', largest],
];

printHeader(
  'Raster',
  'Wholly read, s',
  'gdal_translate, s',
  'The same on all cores, s',
  'First map tile, s',
  'Whole view, s',
  'Peak, MB',
  'Second opening to whole view, s',
);
for (const [title, file] of files) {
  const peer = ['1', 'ALL_CPUS'].map((threads) => gdalSeconds(file, threads));
  emptyCache();
  const alone = open(file, { WITHOUT_MAP: '1' });
  emptyCache();
  const [first, second] = [open(file), open(file)];
  const seconds = [alone.read, ...peer, first.firstTile, first.allTiles].map((value) => value.toFixed(2));
  printRow(
    title,
    ...seconds,
    Math.max(alone.megabytes, first.megabytes).toFixed(0),
    Math.max(second.read, second.allTiles).toFixed(2),
  );
}

emptyCache();
const { seconds, megabytes, summary } = await timedSearch(
  largest.replace(/tif$/, 'json'),
  '--effort',
  'quick',
);
console.log(
  `\nFirst opening of the 25909² raster and a quick search on it: ${seconds.toFixed(0)} s, ${megabytes.toFixed(0)} MB, ${summary.violations.length} violations.`,
);
