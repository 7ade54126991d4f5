import js from '@eslint/js';
import angular from 'angular-eslint';
import { defineConfig, globalIgnores } from 'eslint/config';
import typescript from 'typescript-eslint';

const LIBRARY = 'projects/ngx-context-menu-kit';

/** The folders of each half, from the top down. A folder may import only those below it, types included. */
const FOLDERS = {
  front: ['template', 'service', 'trigger', 'core', 'validation', 'dom', 'model'],
  engine: ['opening', 'input', 'levels', 'panel', 'dom'],
};

const BY_NAME = {
  regex: '(^|/)\\.\\./(.*/)?(src|front|items|rows|builder|engine|lazy)/',
  message: 'Import another entry point by its name.',
};
const NO_ENGINE = {
  regex: '^ngx-context-menu-kit(/private/(engine|rows))?$',
  allowTypeImports: true,
  message: 'That would put the engine in the first load of an app that uses /lazy.',
};

const restrictImports = (files, ...patterns) => ({
  files: [`${LIBRARY}/${files}/**/*.ts`],
  ignores: ['**/*.spec.ts', '**/test-support/**'],
  rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns: [BY_NAME, ...patterns] }] },
});

const oneWay = (regex) => ({ regex, message: 'Imports run one way: see docs/architecture.md.' });

/** One statement does one thing. */
const PLAIN_CODE = {
  complexity: ['error', { max: 14, variant: 'modified' }],
  'no-nested-ternary': 'error',
  'no-sequences': ['error', { allowInParentheses: false }],
  // As a statement, `void` marks a promise that is not awaited.
  'no-void': ['error', { allowAsStatement: true }],
  'no-restricted-syntax': [
    'error',
    {
      // Outside tests, `no-return-assign` refuses the body of an arrow function too.
      selector:
        'AssignmentExpression:not(ExpressionStatement > *, ForStatement > .update, ArrowFunctionExpression > .body)',
      message: 'Give the assignment a statement of its own.',
    },
  ],
};

export default defineConfig(
  globalIgnores(['**/.wireit', '**/dist', '**/out', '**/.angular', '**/test-results']),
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
    rules: PLAIN_CODE,
  },
  {
    files: ['projects/**/*.ts', 'scripts/**/*.ts', 'bench/**/*.ts'],
    ignores: ['**/*.spec.ts', '**/test-support/**', '**/fixtures/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'no-return-assign': ['error', 'always'],
    },
  },
  // The benchmark's templates are put together from constants, which the template parser cannot read.
  { files: ['**/*.html'], ignores: ['bench/**'], extends: [angular.configs.templateRecommended] },
  Object.entries(FOLDERS).flatMap(([half, folders]) =>
    folders.map((folder, index) =>
      restrictImports(
        `${half}/${folder}`,
        oneWay(`\\.\\./(${[...folders.slice(0, index), 'public-api'].join('|')})(/|$)`),
        oneWay(
          half === 'front'
            ? '^ngx-context-menu-kit'
            : '^ngx-context-menu-kit(?!/private/(front|items|rows)$)',
        ),
      ),
    ),
  ),
  restrictImports('items', oneWay('^ngx-context-menu-kit(?!/private/front$)')),
  restrictImports('{rows,builder}', oneWay('^ngx-context-menu-kit(?!/private/(front|items)$)')),
  restrictImports('actions', {
    ...oneWay('^ngx-context-menu-kit(?!/private/(front|items|rows)$)'),
    allowTypeImports: true,
  }),
  restrictImports('{lazy,features,router,fields,adapters}', NO_ENGINE),
  restrictImports('testing', oneWay('^ngx-context-menu-kit/private/engine$')),
);
