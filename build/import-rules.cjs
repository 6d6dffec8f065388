const forbid = (name, from, to) => ({ name, severity: 'error', from, to });

/** Each root's folders, lowest first. A folder imports only from rows before its own, types included. */
const LAYERS = {
  shared: [
    ['base'],
    ['text'],
    ['terrain', 'gis'],
    ['alignment', 'survey'],
    ['rules', 'land'],
    ['problem'],
    ['works', 'train'],
    ['cost'],
    ['check'],
    ['evaluation'],
    ['edit'],
    ['search'],
    ['document'],
    ['exchange'],
    ['wire'],
  ],
  'shared/search': [
    ['request', 'memory'],
    ['plan', 'kernels'],
    ['space'],
    ['corridor', 'profile'],
    ['part'],
    ['refine'],
    ['finish'],
    ['run'],
    ['methods'],
    ['rework', 'explain'],
  ],
  'electron/backend': [['data-files'], ['terrain'], ['gis'], ['project'], ['tasks'], ['pool'], ['app']],
  electron: [['install'], ['backend'], ['cli', 'shell']],
  renderer: [
    ['backend', 'styles'],
    ['preferences'],
    ['ui'],
    ['dock', 'files'],
    ['commands'],
    ['project'],
    ['terrain'],
    ['lines'],
    ['map', 'charts'],
    ['layers', 'search'],
    ['plan', 'profile'],
    ['frame'],
    // The features, which plug into the folders above this line.
    ['rivers', 'shape', 'geology', 'maps', 'traffic'],
    ['land', 'edit', 'steer', 'inputs', 'earthworks', 'exchange', 'help'],
    ['elevation', 'optimize', 'results', 'sweep'],
  ],
};

/** The files of the root itself stand above all its folders. A folder that is not listed is an error. */
function layerRules(root, rows) {
  const within = (folders) => `^${root}/(${folders.join('|')})/`;
  const downward = rows.flatMap((row, index) =>
    row.map((folder) =>
      forbid(
        `${root}/${folder}-imports-only-downward`,
        { path: within([folder]) },
        { path: `^${root}/`, pathNot: within([folder, ...rows.slice(0, index).flat()]) },
      ),
    ),
  );
  const unlisted = { path: `^${root}/[^/]+/`, pathNot: within(rows.flat()) };
  return [...downward, forbid(`${root}-has-a-folder-without-a-layer`, {}, unlisted)];
}

module.exports = {
  forbidden: [
    forbid('shared-imports-no-runtime', { path: '^shared/' }, { path: '^(electron|renderer)/' }),
    forbid('renderer-imports-no-backend', { path: '^renderer/' }, { path: '^electron/' }),
    forbid('backend-imports-no-renderer', { path: '^electron/' }, { path: '^renderer/' }),
    forbid('node-only-in-electron', { path: '^(shared|renderer)/' }, { dependencyTypes: ['core'] }),
    forbid('electron-only-in-shell', { pathNot: '^electron/shell/' }, { path: 'node_modules/electron/' }),
    forbid('no-cycles', {}, { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } }),
    ...Object.entries(LAYERS).flatMap(([root, rows]) => layerRules(root, rows)),
  ],
  options: { doNotFollow: { path: 'node_modules' }, tsPreCompilationDeps: true },
};
