import { describeTerrain } from './describe-terrain';
import { finishScan, scanSquares } from './scan';

/** The steps of opening a terrain. */
export const terrainTasks = { describeTerrain, scanSquares, finishScan };
