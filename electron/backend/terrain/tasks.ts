import { openBackdrop } from '../gis/backdrop';
import { describeTerrain } from './describe-terrain';
import { finishScan, scanSquares } from './scan';
import { previewPoints, surfaceNames } from './survey/read-survey';

export const terrainTasks = {
  describeTerrain,
  scanSquares,
  finishScan,
  previewPoints,
  surfaceNames,
  openBackdrop,
};
