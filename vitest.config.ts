import { defineConfig } from 'vitest/config';
import { directExports } from './build/direct-exports-plugin.ts';

/** Timeouts only catch a hang: speed is the benchmark's business. */
const project = (name: string, include: string[], exclude: string[] = []) => ({
  plugins: [directExports()],
  test: { name, include, exclude, testTimeout: 300_000, hookTimeout: 300_000 },
});

export default defineConfig({
  test: {
    projects: [
      project('unit', ['test/**/*.test.ts'], ['test/reference/**', 'test/e2e/**']),
      project('reference', ['test/reference/**/*.test.ts']),
      project('e2e', ['test/e2e/**/*.test.ts']),
    ],
  },
});
