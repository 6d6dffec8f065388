import { fileURLToPath } from 'node:url';
import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'vite';
import { manual } from './manual-plugin.ts';
import { workerLicences } from './worker-licences.ts';

const LICENCES = 'licences.md';

/** The page. Its addresses are relative, since the loopback host serves it under a token. */
export default defineConfig({
  root: fileURLToPath(new URL('../renderer', import.meta.url)),
  base: './',
  logLevel: 'warn',
  plugins: [vue(), manual(), workerLicences(LICENCES, ['maplibre-contour'])],
  build: {
    outDir: '../out/window',
    emptyOutDir: true,
    license: { fileName: LICENCES },
    // The content security policy allows no inlined font, and a page read from disk needs no splitting.
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: Infinity,
    reportCompressedSize: false,
  },
});
