import type { GeneratorSettings } from '../../../shared/terrain/diamond-square';
import { describeTerrain } from './describe-terrain';
import { generateTerrainFile } from './generate';
import { finishScan, scanSquares } from './scan';

export const terrainTasks = {
  describeTerrain,
  scanSquares,
  finishScan,
  generateTerrainFile: (input: { path: string } & Partial<GeneratorSettings>) =>
    generateTerrainFile(input.path, input),
};
