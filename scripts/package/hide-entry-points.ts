// ng-packagr makes one file of each entry point, and bundlers split by file, so each inner part is an entry point.
// They are not for apps, so this has the others import them by path, and takes their names out of the package.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const HIDDEN = ['front', 'items', 'rows', 'builder', 'engine'];
const IMPORT = new RegExp(`'ngx-context-menu-kit/(${HIDDEN.join('|')})'`, 'g');

function importByPath(folder: string, files: RegExp, extension: string): void {
  for (const name of readdirSync(folder).filter((name) => files.test(name))) {
    const file = join(folder, name);
    writeFileSync(
      file,
      readFileSync(file, 'utf8').replace(IMPORT, `'./ngx-context-menu-kit-$1.${extension}'`),
    );
  }
}

importByPath('dist/fesm2022', /\.mjs$/, 'mjs');
importByPath('dist/types', /\.d\.ts$/, 'js');

const manifest = JSON.parse(readFileSync('dist/package.json', 'utf8')) as {
  exports: Record<string, unknown>;
};
for (const name of HIDDEN) {
  Reflect.deleteProperty(manifest.exports, `./${name}`);
  rmSync(join('dist', name), { recursive: true });
}
writeFileSync('dist/package.json', JSON.stringify(manifest, null, 2));
