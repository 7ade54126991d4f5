import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

export const CHECKOUT = join(import.meta.dirname, '../../..');
export const FIXTURES = join(import.meta.dirname, '../fixtures');

/** Outside the checkout, so that nothing resolves to its node_modules. */
export const WORK = resolve(process.env['PACKAGE_TEST_WORK'] as string);
export const TARBALL = join(WORK, 'ngx-context-menu-kit.tgz');
export const UNPACKED = join(WORK, 'package');
export const REPOSITORY = join(WORK, 'repository');
export const GIT_URL = `git+${pathToFileURL(REPOSITORY).href}`;
/** Holds a `node` that Angular 22 runs on, if the tests' own is too old. */
export const NEWER_NODE = join(WORK, 'newer-node');
/** Where pnpm is installed. */
export const TOOLS = join(WORK, 'tools');
