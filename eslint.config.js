import js from '@eslint/js';
import angular from 'angular-eslint';
import { defineConfig, globalIgnores } from 'eslint/config';
import typescript from 'typescript-eslint';

const LIBRARY = 'projects/ngx-context-menu-kit';

/** What each folder of the library may import, besides itself. */
const LAYERS = {
  dom: [],
  model: [],
  builder: ['model'],
  panel: ['model', 'dom'],
  overlay: ['panel', 'model', 'dom'],
  trigger: ['overlay', 'model', 'dom'],
  template: ['trigger', 'overlay', 'model', 'dom'],
};

const restrictImports = (files, pattern) => ({
  files: [files],
  ignores: ['**/*.spec.ts', '**/test-support/**'],
  rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns: [pattern] }] },
});

export default defineConfig(
  globalIgnores(['**/dist', '**/out', '**/.angular', '**/test-results']),
  { files: ['**/*.js'], extends: [js.configs.recommended] },
  {
    files: ['**/*.ts'],
    extends: [
      js.configs.recommended,
      typescript.configs.recommended,
      typescript.configs.stylistic,
      angular.configs.tsRecommended,
    ],
    processor: angular.processInlineTemplates,
  },
  {
    files: ['projects/**/*.ts', 'scripts/**/*.ts', 'bench/**/*.ts'],
    ignores: ['**/*.spec.ts', '**/test-support/**', '**/fixtures/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: ['**/*.html'], extends: [angular.configs.templateRecommended] },
  Object.entries(LAYERS).map(([layer, allowed]) =>
    restrictImports(`${LIBRARY}/src/lib/${layer}/**/*.ts`, {
      regex: `\\.\\./(${[...Object.keys(LAYERS), 'context-menu.service'].filter((name) => name !== layer && !allowed.includes(name)).join('|')})(/|$)`,
      // The public source type names the component and the builder.
      allowTypeImports: layer === 'model',
      message: 'Imports run one way: see docs/architecture.md.',
    }),
  ),
  restrictImports(`${LIBRARY}/{fields,adapters,testing}/**/*.ts`, {
    regex: '/src/',
    message: "Other entry points use the public API alone: import from 'ngx-context-menu-kit'.",
  }),
);
