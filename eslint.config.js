import js from '@eslint/js';
import prettier from 'eslint-config-prettier';
import vue from 'eslint-plugin-vue';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

export default defineConfig(
  { ignores: ['out'] },
  js.configs.recommended,
  typescript.configs.strictTypeChecked,
  vue.configs['flat/recommended'],
  prettier,
  {
    languageOptions: {
      parserOptions: { projectService: true, parser: typescript.parser, extraFileExtensions: ['.vue'] },
    },
    rules: {
      eqeqeq: 'error',
      // An optional prop is typed as possibly undefined, so it needs no default.
      'vue/require-default-prop': 'off',
      // Indexed access is checked, so numeric loops assert the indices that they own.
      '@typescript-eslint/no-non-null-assertion': 'off',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
    },
  },
  // Browser tests pass functions to the page.
  {
    files: ['renderer/**', 'test/e2e/**', 'test/bench/window*'],
    languageOptions: { globals: globals.browser },
  },
  {
    // Tests carry no annotations, and TypeScript sees all of AssemblyScript's number types as one.
    files: ['test/**', 'shared/search/kernels/**', '**/*.{js,cjs}', 'vitest.config.ts'],
    extends: [typescript.configs.disableTypeChecked],
    languageOptions: { globals: globals.node },
  },
);
