import { SchematicsException } from '@angular-devkit/schematics';
import type ts from 'typescript';
import { parseJson, propertiesOf, propertyOf, textOf } from './json';
import type { TextFile } from './text-file';
import type { Workspace } from './workspace';

const SECTIONS = ['dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies'];

export function rootManifest(workspace: Workspace): TextFile {
  const manifest = workspace.file('/package.json');
  if (!manifest) {
    throw new SchematicsException('There is no package.json here. Run this in an Angular workspace.');
  }
  return manifest;
}

/** The entries of each dependency section of a package.json. */
export function dependencySections(manifest: TextFile): ts.PropertyAssignment[][] {
  const root = parseJson(manifest);
  return SECTIONS.map((section) => propertiesOf(propertyOf(root, section)?.initializer));
}

export function findDependency(manifest: TextFile, name: string): ts.PropertyAssignment | undefined {
  return dependencySections(manifest)
    .flat()
    .find((entry) => textOf(entry.name) === name);
}
