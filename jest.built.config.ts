/** @jest-config-loader-options {"transpileOnly": true} */
// Runs on `dist`, where internal names are short, the tests that import nothing of the library but its entry points.
import type { Config } from 'jest';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
// With the extension, as a Node that strips types loads this file itself.
import config from './jest.config.ts';

const LIBRARY = 'projects/ngx-context-menu-kit';
const INTERNAL_IMPORT =
  /^import (?!type )[^;]* from '(\.(?![^']*test-support)|ngx-context-menu-kit\/(front|items|rows|builder|engine))/m;

const specs = readdirSync(LIBRARY, { recursive: true, encoding: 'utf8' })
  .filter((path) => path.endsWith('.spec.ts') && !path.startsWith('schematics'))
  .map((path) => join(LIBRARY, path))
  .filter((path) => !INTERNAL_IMPORT.test(readFileSync(path, 'utf8')));

export default {
  ...config,
  testMatch: specs.map((path) => `<rootDir>/${path}`),
  moduleNameMapper: {
    '^ngx-context-menu-kit$': '<rootDir>/dist/fesm2022/ngx-context-menu-kit.mjs',
    '^ngx-context-menu-kit/(.*)$': '<rootDir>/dist/fesm2022/ngx-context-menu-kit-$1.mjs',
  },
} satisfies Config;
