import { chmod, copyFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { build, defineConfig } from 'vite';

const root = fileURLToPath(new URL('..', import.meta.url));

/** A sandboxed preload script must be one CommonJS file, so it has a build of its own. */
async function buildPreload(): Promise<void> {
  await build({
    configFile: false,
    root,
    logLevel: 'warn',
    ssr: { external: ['electron'] },
    build: {
      ssr: 'electron/shell/preload.ts',
      outDir: 'out/node',
      emptyOutDir: false,
      rolldownOptions: { output: { format: 'cjs', entryFileNames: 'preload.cjs' } },
    },
  });
}

/** The command, Electron's main process and the pool's worker. Chunks stay flat, so all find `out/` alike. */
export default defineConfig({
  root,
  logLevel: 'warn',
  ssr: { noExternal: true, external: ['electron', 'piscina'] },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'out/node',
    license: { fileName: 'licences.md' },
    rolldownOptions: {
      input: {
        zeroline: 'electron/cli/main.ts',
        shell: 'electron/shell/main.ts',
        worker: 'electron/backend/pool/worker.ts',
      },
      output: { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' },
    },
  },
  plugins: [
    { name: 'executable-command', writeBundle: () => chmod(`${root}/out/node/zeroline.js`, 0o755) },
    { name: 'icon', writeBundle: () => copyFile(`${root}/build/icon.png`, `${root}/out/node/icon.png`) },
    { name: 'preload', writeBundle: buildPreload },
  ],
});
