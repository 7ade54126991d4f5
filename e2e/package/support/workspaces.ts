// Installing is the slow part, so a few workspaces share out the scenarios between them.
import { join } from 'node:path';
import { WORK } from './paths';

export type Entry = 'main' | 'lazy';
export type Builder = 'esbuild' | 'webpack';
export type OldLibrary = 'fork' | 'fork-7' | 'original';

export interface Workspace {
  name: string;
  major: 20 | 21 | 22;
  packageManager: 'npm' | 'pnpm';
  /** Rendered on the server, and hydrated with event replay. */
  isRendered?: boolean;
  /** Without the router, the app that imports every entry point is left out. */
  hasRouter: boolean;
  /** Installs from a git URL too, which builds the whole repository. */
  triesGit?: boolean;
  /** The builds of the smallest app. */
  firstMenus: `${Entry}-${Builder}`[];
  testRunners: ('Jest' | 'Vitest')[];
  migratesFrom: OldLibrary[];
}

export const WORKSPACES: Workspace[] = [
  {
    name: 'angular-20',
    major: 20,
    packageManager: 'npm',
    hasRouter: true,
    firstMenus: ['main-webpack', 'lazy-webpack'],
    testRunners: ['Jest'],
    // Of the two with the original's API, only this one is in a format that today's Angular can build.
    migratesFrom: ['fork', 'fork-7'],
  },
  {
    name: 'angular-21',
    major: 21,
    packageManager: 'npm',
    hasRouter: true,
    triesGit: true,
    firstMenus: [],
    testRunners: ['Vitest', 'Jest'],
    migratesFrom: ['fork'],
  },
  {
    name: 'angular-22',
    major: 22,
    packageManager: 'npm',
    isRendered: true,
    hasRouter: true,
    firstMenus: ['main-esbuild', 'lazy-esbuild'],
    testRunners: ['Vitest', 'Jest'],
    migratesFrom: ['fork', 'original'],
  },
  {
    name: 'pnpm-21',
    major: 21,
    packageManager: 'pnpm',
    hasRouter: false,
    firstMenus: ['main-esbuild', 'lazy-esbuild'],
    testRunners: [],
    migratesFrom: ['fork'],
  },
];

export type Build = 'every-entry' | Workspace['firstMenus'][number] | `${OldLibrary}-${'before' | 'after'}`;

export const buildFolder = ({ name }: Workspace, build: Build) => join(WORK, 'builds', name, build);

/** Whether the app is also built on the old library, to show that the fixture and its test are true to it. */
export const runsBefore = ({ packageManager }: Workspace, from: OldLibrary) =>
  packageManager === 'npm' && from !== 'original';

/** Whether the app's TypeScript checks the library's typings too. That is slow, so it reads each of them once. */
export const checksTypings = ({ hasRouter, firstMenus }: Workspace, build: Build) =>
  hasRouter ? build === 'every-entry' : firstMenus.some((first) => first === build);

export const usesWebpack = ({ firstMenus }: Workspace) =>
  firstMenus.some((build) => build.endsWith('webpack'));
