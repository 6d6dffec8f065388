import type { Plugin } from '../frame/plugin';

const mapsPlugin = {} satisfies Plugin;

export default mapsPlugin;
