const forbid = (name, from, to) => ({ name, severity: 'error', from, to });

module.exports = {
  forbidden: [
    forbid('shared-imports-no-runtime', { path: '^shared/' }, { path: '^(electron|renderer)/' }),
    forbid('renderer-imports-no-backend', { path: '^renderer/' }, { path: '^electron/' }),
    forbid('backend-imports-no-renderer', { path: '^electron/' }, { path: '^renderer/' }),
    forbid('node-only-in-electron', { path: '^(shared|renderer)/' }, { dependencyTypes: ['core'] }),
    forbid('electron-only-in-shell', { pathNot: '^electron/shell/' }, { path: 'node_modules/electron/' }),
    forbid('no-cycles', {}, { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } }),
  ],
  options: { doNotFollow: { path: 'node_modules' }, tsPreCompilationDeps: true },
};
