import { spawnSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { type Block, type Page, ROOT } from './page';

const FOLDER = 'out/docs';
const NGC = join(ROOT, 'node_modules/@angular/compiler-cli/bundles/src/bin/ngc.js');
const CONFIG = {
  extends: '../../tsconfig.json',
  compilerOptions: { noEmit: true, moduleDetection: 'force', types: ['jest'] },
  angularCompilerOptions: { extendedDiagnostics: { defaultCategory: 'error' } },
  include: ['.'],
};

/** Compiles every example in one run. The errors name the page and its own line. */
export function compileExamples(pages: readonly Page[]): { count: number; errors: string[] } {
  rmSync(join(ROOT, FOLDER), { recursive: true, force: true });
  write('tsconfig.json', JSON.stringify(CONFIG));
  const count = pages.flatMap(({ path, blocks }) =>
    blocks.filter((block) => writeExample(path, block)),
  ).length;

  const { status, stdout, stderr } = spawnSync(process.execPath, [NGC, '-p', FOLDER], {
    cwd: ROOT,
    encoding: 'utf8',
  });
  const report = stripVTControlCharacters(stdout + stderr).replace(/(?<=\.md)\/\d+\.\w+/g, '');
  return { count, errors: status === 0 ? [] : [report] };
}

/** Tells whether the block is an example. */
function writeExample(page: string, { info, line, code }: Block): boolean {
  const padded = '\n'.repeat(line) + code;
  if (info === 'ts' || info === 'typescript') {
    write(`${page}/${line}.ts`, padded);
  } else if (info === 'html') {
    write(`${page}/${line}.html`, padded);
    write(`${page}/${line}.ts`, hostOf(`${line}.html`));
  } else {
    return false;
  }
  return true;
}

function hostOf(template: string): string {
  return `import { CommonModule } from '@angular/common';
import { Component } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { ContextMenuModule } from 'ngx-context-menu-kit';

@Component({ imports: [CommonModule, ContextMenuModule, FormsModule], templateUrl: './${template}' })
export class Host {
  [member: string]: any;
}
`;
}

function write(name: string, text: string): void {
  const path = join(ROOT, FOLDER, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}
