import { defineConfig } from 'vitest/config';

/** Timeouts only catch a hang: speed is the benchmark's business. */
const project = (name: string, include: string[], exclude: string[] = []) => ({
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
