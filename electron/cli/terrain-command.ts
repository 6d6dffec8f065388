import type { Command } from 'commander';
import type { Point } from '../../shared/base/geometry';
import { searchSystems } from '../../shared/terrain/crs/system-search';
import {
  DEFAULT_GENERATOR,
  MAX_GENERATED_SIZE,
  type GeneratorSettings,
} from '../../shared/terrain/diamond-square';
import type { TerrainWarning } from '../../shared/terrain/terrain-source';
import { withPool } from '../backend/pool/worker-pool';
import { generateTerrainFile } from '../backend/terrain/generate';
import { probeOf } from '../backend/terrain/ground';
import { openTerrain } from '../backend/terrain/open-terrain';
import { readLayers } from '../backend/terrain/read-layers';
import { readingWarnings } from '../backend/terrain/terrain-warnings';
import { anyNumber, examples, point } from './arguments';
import { CommandError } from './command-error';
import { addSourceFlags, sourcesOf, type SourceFlags } from './terrain-options';
import { terrainJson, terrainText } from './terrain-report';

const EXAMPLES = examples(
  'terrain info N46E008.hgt.zip N46E009.hgt',
  'terrain info lidar-tiles survey.csv --dem-crs EPSG:27700 --columns PENZD',
  'terrain sample lidar.tif --at 429400,5150600 --at 429500,5150700',
  'terrain generate hills.tif --size 2049 --relief 600 --seed 7',
  'terrain systems pulkovo 1942 zone 7',
);

function printWarnings(warnings: TerrainWarning[]): void {
  for (const { message } of warnings) console.error(`Warning: ${message}`);
}

function showProgress(fraction: number): void {
  if (process.stderr.isTTY)
    process.stderr.write(fraction < 1 ? `\rReading ${Math.floor(100 * fraction)} %` : '\r\x1b[K');
}

async function info(paths: string[], flags: SourceFlags & { json?: boolean }): Promise<void> {
  const terrain = await withPool(undefined, (pool) =>
    openTerrain(sourcesOf(paths, flags), { pool, onProgress: showProgress }),
  );
  console.log(flags.json ? terrainJson(terrain) : terrainText(terrain));
  if (!flags.json) printWarnings(terrain.warnings);
}

async function sample(paths: string[], flags: SourceFlags & { at: Point[] }): Promise<void> {
  const stack = await readLayers({ sources: sourcesOf(paths, flags), ignoreBadSystems: true });
  const probe = await probeOf(stack, stack.files.find((file) => file.crs)?.crs);
  const lines = flags.at.map(({ x, y }) => {
    const { height, isFilled } = probe(x, y);
    return Number.isNaN(height) ? 'void' : `${Number(height.toFixed(4))}${isFilled ? ' filled' : ''}`;
  });
  printWarnings(readingWarnings(stack.files));
  console.log(lines.join('\n'));
}

async function generate(path: string, settings: GeneratorSettings): Promise<void> {
  if (!/\.tiff?$/i.test(path))
    throw new CommandError(`${path} would be a GeoTIFF; give it the extension .tif.`);
  const { crs, bounds } = await generateTerrainFile(path, settings);
  console.log(`${path}: ${crs}, from ${bounds.west},${bounds.south} to ${bounds.east},${bounds.north}`);
}

function listSystems(words: string[], { near }: { near?: Point }): void {
  const matches = searchSystems(words.join(' '), { near });
  if (!matches.length)
    throw new CommandError(
      `No coordinate system matches "${words.join(' ')}"; try fewer words, or --near LON,LAT.`,
    );
  for (const { crs, name } of matches)
    console.log(crs.startsWith('EPSG:') ? `${crs.padEnd(12)}${name}` : name);
}

export function addTerrainCommand(program: Command): void {
  const terrain = program
    .command('terrain')
    .description('inspect, sample or generate terrain')
    .addHelpText('after', EXAMPLES);

  addSourceFlags(terrain.command('info'))
    .description('describe files or folders, and the surface that they make')
    .argument('<files...>')
    .option('--json', 'print the description as JSON')
    .action(info);

  addSourceFlags(terrain.command('sample'))
    .description('print the height in metres, or "void", at each point')
    .argument('<files...>')
    .requiredOption(
      '--at <x,y>',
      "a point in the first file's own system; repeat for more",
      (text, earlier?: Point[]) => [...(earlier ?? []), point(text)],
    )
    .action(sample);

  terrain
    .command('generate')
    .description('write seeded diamond-square terrain as a GeoTIFF')
    .argument('<out.tif>')
    .option(
      '--size <cells>',
      `cells along each side, up to ${MAX_GENERATED_SIZE}`,
      anyNumber,
      DEFAULT_GENERATOR.size,
    )
    .option('--relief <metres>', 'from the lowest cell to the highest', anyNumber, DEFAULT_GENERATOR.relief)
    .option('--cell-size <metres>', 'the side of a cell', anyNumber, DEFAULT_GENERATOR.cellSize)
    .option('--seed <number>', 'the same seed gives the same terrain', anyNumber, DEFAULT_GENERATOR.seed)
    .action(generate);

  terrain
    .command('systems')
    .description('search the coordinate systems by EPSG code or name')
    .argument('[words...]')
    .option('--near <lon,lat>', 'put the systems made for this place first', point)
    .action(listSystems);
}
