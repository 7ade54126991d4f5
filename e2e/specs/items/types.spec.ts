import { test } from '@playwright/test';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expectOnlyMarkedErrors } from '../../support/type-cases';

const ROOT = join(import.meta.dirname, '../../..');
const NGC = 'node_modules/@angular/compiler-cli/bundles/src/bin/ngc.js';

// The package tests run the same cases on each version of Angular.
test("the built library's types take what they should, and refuse the rest @development", () => {
  test.slow();
  const { stdout, stderr } = spawnSync(process.execPath, [NGC, '-p', 'e2e/tsconfig.type-cases.json'], {
    cwd: ROOT,
    encoding: 'utf8',
  });
  expectOnlyMarkedErrors(stdout + stderr);
});
