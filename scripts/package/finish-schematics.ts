// Adds to the compiled schematics what the compiler does not emit.
import { cpSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';

const OUTPUT = 'dist/schematics';

cpSync('projects/ngx-context-menu-kit/schematics', OUTPUT, {
  recursive: true,
  filter: (path) =>
    statSync(path).isDirectory()
      ? basename(path) !== 'test-support'
      : /(collection|schema)\.json$/.test(path),
});
// The Angular CLI loads schematics with `require`, and the package around them is an ES module.
writeFileSync(join(OUTPUT, 'package.json'), '{ "type": "commonjs" }\n');
// ng-packagr's ignore file would keep that marker out of the tarball.
rmSync('dist/.npmignore', { force: true });
