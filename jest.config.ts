/** @jest-config-loader-options {"transpileOnly": true} */
import type { Config } from 'jest';

const config: Config = {
  preset: 'jest-preset-angular',
  roots: ['<rootDir>/projects', '<rootDir>/scripts'],
  setupFilesAfterEnv: ['<rootDir>/jest.setup.ts'],
  // Only a guard against hangs: the default of 5 s fails sound tests on a busy machine.
  testTimeout: 120_000,
  testPathIgnorePatterns: ['/fixtures/'],
  moduleNameMapper: {
    '^ngx-context-menu-kit$': '<rootDir>/projects/ngx-context-menu-kit/src/public-api.ts',
    '^ngx-context-menu-kit/(?:private/)?(.*)$': '<rootDir>/projects/ngx-context-menu-kit/$1/public-api.ts',
  },
};

export default config;
