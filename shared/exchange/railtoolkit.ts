// The railtoolkit YAML schemas, https://railtoolkit.org/schema/
export { readRollingStock, takeRollingStock } from './railtoolkit/rolling-stock';
export { readRunningPath, type ReadPath } from './railtoolkit/running-path';

export const YAML_NAME = /\.ya?ml$/i;
