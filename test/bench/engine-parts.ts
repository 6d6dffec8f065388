export { deliverableOf } from '../../electron/backend/project/deliverable';
export { readProject } from '../../electron/backend/project/project-file';
export { openProject } from '../../electron/backend/project/open-project';
export { exportLine } from '../../shared/exchange/formats';
export { readLandXml } from '../../shared/exchange/landxml/read-landxml';
export { evaluate } from '../../shared/project/evaluation';
export { problemForLine, resolveProblem } from '../../shared/project/resolve-problem';
export { optimize } from '../../electron/backend/optimizer/optimize';
export { WorkerPool } from '../../electron/backend/pool/worker-pool';
