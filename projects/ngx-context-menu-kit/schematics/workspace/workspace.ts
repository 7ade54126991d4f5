import type { DirEntry, Tree } from '@angular-devkit/schematics';
import { keepFromFormatter } from './keep-from-formatter';
import { TextFile } from './text-file';

const BUILD_OUTPUT = ['dist', 'out-tsc', 'coverage', 'tmp'];

/** The app's files. Each is read once, and nothing is written before `save()`. */
export class Workspace {
  private readonly opened = new Map<string, TextFile>();
  private paths?: string[];

  constructor(private readonly tree: Tree) {}

  file(path: string): TextFile | undefined {
    const bytes = !this.opened.has(path) && this.tree.exists(path) && this.tree.read(path);
    if (bytes) {
      this.opened.set(path, new TextFile(path, bytes));
    }
    return this.opened.get(path);
  }

  /** The app's own files whose path matches: no packages, build output or hidden folders. */
  files(pattern: RegExp): TextFile[] {
    this.paths ??= ownPaths(this.tree.root).sort();
    return this.paths.filter((path) => pattern.test(path)).flatMap((path) => this.file(path) ?? []);
  }

  notes(): string[] {
    return [...this.opened.keys()].sort().flatMap((path) => this.opened.get(path)?.listNotes() ?? []);
  }

  /** Writes the changed files, and returns them. */
  save(): TextFile[] {
    const changed = [...this.opened.values()].filter((file) => file.changed);
    changed.forEach((file) => this.tree.overwrite(file.path, file.toBuffer()));
    keepFromFormatter(changed);
    return changed;
  }
}

function ownPaths(folder: DirEntry): string[] {
  const isOwn = (name: string): boolean =>
    name !== 'node_modules' &&
    (!name.startsWith('.') || name === '.storybook') &&
    !(folder.path === '/' && BUILD_OUTPUT.includes(name));
  return [
    ...folder.subfiles.map((name) => `${folder.path.replace(/\/$/, '')}/${name}`),
    ...folder.subdirs.filter(isOwn).flatMap((name) => ownPaths(folder.dir(name))),
  ];
}
