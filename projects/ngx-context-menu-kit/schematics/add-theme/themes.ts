import { textOf } from '../workspace/json';
import { findDependency } from '../workspace/manifest';
import type { TextFile } from '../workspace/text-file';

/** A stylesheet in `themes/`. */
export type Theme = 'material' | 'primeng' | 'shadcn' | 'bootstrap3';

export interface UiLibrary {
  title: string;
  theme: Theme;
  packageName: string;
  /** The versions that the theme is for. Default: all. */
  version?: RegExp;
}

const UI_LIBRARIES: UiLibrary[] = [
  { title: 'Angular Material', theme: 'material', packageName: '@angular/material' },
  { title: 'PrimeNG', theme: 'primeng', packageName: 'primeng' },
  // A fork of PrimeNG, with the same tokens.
  { title: 'Optimus UI', theme: 'primeng', packageName: '@openng/optimus-ui' },
  { title: 'spartan', theme: 'shadcn', packageName: '@spartan-ng/brain' },
  { title: 'spartan', theme: 'shadcn', packageName: '@spartan-ng/cli' },
  { title: 'Bootstrap 3', theme: 'bootstrap3', packageName: 'bootstrap', version: /^\D*3\b/ },
  { title: 'Bootstrap 3', theme: 'bootstrap3', packageName: 'bootstrap-sass' },
];

/** The first of the app's libraries that there is a theme for. */
export function findUiLibrary(manifest: TextFile): UiLibrary | undefined {
  return UI_LIBRARIES.find(({ packageName, version = /./ }) =>
    version.test(textOf(findDependency(manifest, packageName)?.initializer) ?? ''),
  );
}
