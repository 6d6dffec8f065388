import { chmod } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';

const root = fileURLToPath(new URL('..', import.meta.url));

/** The command, Electron's main process and the pool's worker. Chunks stay flat, so all find `out/` alike. */
export default defineConfig({
  root,
  logLevel: 'warn',
  ssr: { noExternal: true, external: ['electron', 'piscina'] },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'out/node',
    rolldownOptions: {
      input: {
        zeroline: 'electron/cli/main.ts',
        worker: 'electron/backend/pool/worker.ts',
      },
      output: { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' },
    },
  },
  plugins: [{ name: 'executable-command', writeBundle: () => chmod(`${root}/out/node/zeroline.js`, 0o755) }],
});
