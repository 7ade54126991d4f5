import { computed, Injectable, signal } from '@angular/core';
import { type FileEntry, nameOf, SAMPLE_FILES } from './file';

/** The files, in memory, and what can be done to them. Every change but `erase` can be undone. */
@Injectable({ providedIn: 'root' })
export class FileStore {
  private readonly history = signal([SAMPLE_FILES]);
  private nextId = SAMPLE_FILES.length;

  readonly all = computed(() => this.history()[0]);
  readonly canUndo = computed(() => this.history().length > 1);
  /** What happened last, in words. */
  readonly status = signal('');

  get(id: number | null): FileEntry | undefined {
    return this.all().find((file) => file.id === id);
  }

  childrenOf(folderId: number | null): FileEntry[] {
    return this.all().filter((file) => file.parentId === folderId);
  }

  /** From Home down to the file itself. */
  pathOf(file: FileEntry): FileEntry[] {
    const parent = this.get(file.parentId);
    return parent ? [...this.pathOf(parent), file] : [file];
  }

  /** The file, then everything inside it. */
  treeOf(file: FileEntry): FileEntry[] {
    return [file, ...this.childrenOf(file.id).flatMap((child) => this.treeOf(child))];
  }

  /** A locked file among these, or inside them. It keeps them all from changing. */
  lockedIn(files: readonly FileEntry[]): FileEntry | undefined {
    return files.flatMap((file) => this.treeOf(file)).find(({ locked }) => locked);
  }

  create(folder: FileEntry, fields: Pick<FileEntry, 'name' | 'kind' | 'size'>): FileEntry {
    const name = freeName(this.all(), folder.id, fields.name);
    const file = { ...fields, id: this.nextId++, parentId: folder.id, name };
    this.commit(`Created ${name}`, [...this.all(), file]);
    return file;
  }

  /** Tells whether the file now has that name. If not, `status` says why. */
  rename(file: FileEntry, name: string): boolean {
    if (name === file.name) return true;
    if (!name || isTaken(this.all(), file.parentId, name)) {
      this.status.set(name ? `${name} already exists here` : 'A name cannot be empty');
      return false;
    }
    this.change(`Renamed ${file.name} to ${name}`, [file], { name });
    return true;
  }

  duplicate(files: readonly FileEntry[]): FileEntry[] {
    const copyTree = (original: FileEntry, parentId: number | null): FileEntry[] => {
      const copy = { ...original, id: this.nextId++, parentId, locked: false };
      return [copy, ...this.childrenOf(original.id).flatMap((child) => copyTree(child, copy.id))];
    };
    const all = [...this.all()];
    const copies = files.map((file) => {
      const [copy, ...inside] = copyTree(file, file.parentId);
      const named = { ...copy, name: freeName(all, file.parentId, file.name) };
      all.push(named, ...inside);
      return named;
    });
    this.commit(`Duplicated ${nameOf(files)}`, all);
    return copies;
  }

  move(files: readonly FileEntry[], folder: FileEntry): void {
    const all = this.without(files);
    const moved = files.map((file) => {
      all.push({ ...file, parentId: folder.id, name: freeName(all, folder.id, file.name) });
      return all[all.length - 1];
    });
    const renamed = moved.filter(({ name }, index) => name !== files[index].name).map(({ name }) => name);
    this.commit(
      `Moved ${nameOf(files)} to ${folder.name}${renamed.length ? `, as ${renamed.join(', ')}` : ''}`,
      all,
    );
  }

  star(files: readonly FileEntry[], starred: boolean): void {
    this.change(`${starred ? 'Starred' : 'Unstarred'} ${nameOf(files)}`, files, { starred });
  }

  delete(files: readonly FileEntry[]): void {
    this.commit(`Deleted ${nameOf(files)}`, this.without(files.flatMap((file) => this.treeOf(file))));
  }

  /** Nothing before this can be undone either, or the files would come back. */
  erase(files: readonly FileEntry[]): void {
    this.history.set([this.without(files.flatMap((file) => this.treeOf(file)))]);
    this.status.set(`Deleted ${nameOf(files)} for good`);
  }

  /** Gives the files that it brought back or changed. */
  undo(): FileEntry[] {
    if (!this.canUndo()) return [];
    const undone = this.all();
    this.history.update((history) => history.slice(1));
    this.status.set('Undone');
    return this.all().filter((file) => !undone.includes(file));
  }

  private without(files: readonly FileEntry[]): FileEntry[] {
    return this.all().filter((file) => !files.some(({ id }) => id === file.id));
  }

  private change(status: string, files: readonly FileEntry[], fields: Partial<FileEntry>): void {
    const changed = this.all().map((file) =>
      files.some(({ id }) => id === file.id) ? { ...file, ...fields } : file,
    );
    this.commit(status, changed);
  }

  private commit(status: string, files: readonly FileEntry[]): void {
    this.history.update((history) => [files, ...history]);
    this.status.set(status);
  }
}

function isTaken(all: readonly FileEntry[], folderId: number | null, name: string): boolean {
  return all.some((file) => file.parentId === folderId && file.name === name);
}

/** `Notes.txt`, else `Notes 2.txt`, and so on. */
function freeName(all: readonly FileEntry[], folderId: number | null, wanted: string): string {
  let name = wanted;
  for (let count = 2; isTaken(all, folderId, name); count++)
    name = wanted.replace(/(\.\w+)?$/, ` ${count}$&`);
  return name;
}
