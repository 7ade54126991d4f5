import { VERSION } from '@angular/compiler';
import { textOf } from './json';
import { findDependency } from './manifest';
import type { TextFile } from './text-file';

/**
 * Lists the CDK at the app's own Angular major. Left to itself npm takes the newest, and in an older app stops
 * before any schematic runs. That is why package.json marks this peer as optional, though the library needs it.
 */
export function addCdk(manifest: TextFile): void {
  if (findDependency(manifest, '@angular/cdk')) {
    return;
  }
  const core = findDependency(manifest, '@angular/core');
  const next = findDependency(manifest, '@angular/common') ?? core;
  if (!next) {
    manifest.note(0, 'Add @angular/cdk, at the major version of your Angular.');
    return;
  }
  const major = /^[\^~]?(\d+)(\.[\w.-]+)?$/.exec(textOf(core?.initializer) ?? '')?.[1] ?? VERSION.major;
  const indent = /(\r\n|\r|\n)?[ \t]*$/.exec(manifest.text.slice(next.pos, next.getStart()))?.[0] ?? '';
  manifest.insert(next.getStart(), `"@angular/cdk": "^${major}.0.0",${indent}`);
}
