import type { GeneratorSettings } from '../../../shared/terrain/diamond-square';
import { openBackdrop } from '../gis/backdrop';
import { fileKindOf } from '../gis/file-kind';
import { readFeatures } from '../gis/read-features';
import { describeTerrain } from './describe-terrain';
import { generateTerrainFile } from './generate';
import { finishScan, scanSquares } from './scan';
import { previewPoints, surfaceNames } from './survey/read-survey';

export const terrainTasks = {
  describeTerrain,
  scanSquares,
  finishScan,
  previewPoints,
  surfaceNames,
  readFeatures,
  openBackdrop,
  fileKindOf,
  generateTerrainFile: (input: { path: string } & Partial<GeneratorSettings>) =>
    generateTerrainFile(input.path, input),
};
