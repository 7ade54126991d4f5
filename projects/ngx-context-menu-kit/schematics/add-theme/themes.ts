import { textOf } from '../workspace/json';
import { findDependency } from '../workspace/manifest';
import type { TextFile } from '../workspace/text-file';

/** Each stylesheet in `themes/`, with the packages that call for it and the versions of them that do. */
export const THEMES = {
  material: { title: 'Angular Material', packages: { '@angular/material': /./ } },
  primeng: { title: 'PrimeNG', packages: { primeng: /./ } },
  shadcn: { title: 'spartan', packages: { '@spartan-ng/brain': /./, '@spartan-ng/cli': /./ } },
  bootstrap3: { title: 'Bootstrap 3', packages: { bootstrap: /^\D*3\b/, 'bootstrap-sass': /./ } },
};

export type Theme = keyof typeof THEMES;

export function findThemes(manifest: TextFile): Theme[] {
  return (Object.keys(THEMES) as Theme[]).filter((theme) =>
    Object.entries(THEMES[theme].packages).some(([name, version]) =>
      version.test(textOf(findDependency(manifest, name)?.initializer) ?? ''),
    ),
  );
}
