export const LIBRARY = 'ngx-context-menu-kit';
export const ORIGINAL = 'ngx-contextmenu';
export const FORK = '@perfectmemory/ngx-contextmenu';

export type OldPackage = typeof ORIGINAL | typeof FORK;
export const OLD_PACKAGES: readonly OldPackage[] = [ORIGINAL, FORK];

/** The old package that an import path names, whether the path is bare, deep or through `node_modules`. */
export function oldPackageOf(importPath: string): OldPackage | undefined {
  const path = importPath.replace(/^(~|.*node_modules\/)/, '');
  return OLD_PACKAGES.find((name) => path === name || path.startsWith(`${name}/`));
}
