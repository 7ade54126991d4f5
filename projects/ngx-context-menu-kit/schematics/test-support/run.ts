import { HostTree } from '@angular-devkit/schematics';
import { SchematicTestRunner } from '@angular-devkit/schematics/testing';
import { join } from 'node:path';

// The test runner loads the installer's spinner, an ES module that Jest cannot require. Nothing is installed here.
jest.mock('ora', () => ({}));

export type Files = Record<string, string | Buffer>;

export const FORK = '@perfectmemory/ngx-contextmenu';

/** Runs a schematic on a workspace in memory. */
export async function run(schematic: 'ng-add' | 'migrate', files: Files, options = {}) {
  const runner = new SchematicTestRunner('kit', join(__dirname, '../collection.json'));
  const log: string[] = [];
  runner.logger.subscribe(({ message }) => log.push(...message.split('\n')));
  const before = new HostTree();
  Object.entries(files).forEach(([path, content]) => before.create(path, content));

  const tree = await runner.runSchematic(schematic, options, before);
  return {
    text: (path: string) => tree.readContent(path),
    bytes: Object.fromEntries(tree.files.map((path) => [path.slice(1), tree.read(path) as Buffer])),
    log: log.join('\n'),
    notes: log.filter((line) => /^ {2}\S+:\d+: /.test(line)).map((line) => line.trim()),
    tasks: runner.tasks.map(({ name }) => name),
  };
}

/** Migrates, and checks on the way that a second run changes nothing. */
export async function migrate(files: Files) {
  const first = await run('migrate', { 'package.json': '{}', ...files });
  const second = await run('migrate', first.bytes);
  expect(second.bytes).toEqual(first.bytes);
  return first;
}

/** A standalone component on the fork, with `app.html` for its template. */
export function forkComponent(members = '', metadata = `templateUrl: './app.html'`): string {
  return `import { Component, inject, signal, viewChild } from '@angular/core';
import { ContextMenuComponent, ContextMenuDirective, ContextMenuItemDirective, ContextMenuModule, ContextMenuService } from '${FORK}';
@Component({ imports: [ContextMenuModule], ${metadata} })
export class App {
${members}
}`;
}
