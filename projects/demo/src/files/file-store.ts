import { computed, Injectable, signal } from '@angular/core';
import { type FileEntry, SAMPLE_FILES } from './file';

/** The files, in memory, and what can be done to them. Every change can be undone. */
@Injectable({ providedIn: 'root' })
export class FileStore {
  private readonly history = signal([SAMPLE_FILES]);
  private nextId = SAMPLE_FILES.length;

  readonly all = computed(() => this.history()[0]);
  readonly canUndo = computed(() => this.history().length > 1);
  /** What happened last, in words. */
  readonly status = signal('No changes yet');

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

  isLocked(file: FileEntry): boolean {
    return this.treeOf(file).some(({ locked }) => locked);
  }

  create(folder: FileEntry, fields: Pick<FileEntry, 'name' | 'kind' | 'size'>): FileEntry {
    const name = this.freeName(folder.id, fields.name);
    const file = { ...fields, id: this.nextId++, parentId: folder.id, name };
    this.commit(`Created ${name}`, [...this.all(), file]);
    return file;
  }

  /** Tells whether the file now has that name. If not, `status` says why. */
  rename(file: FileEntry, name: string): boolean {
    if (name === file.name) return true;
    if (!name || this.isTaken(file.parentId, name)) {
      this.status.set(name ? `${name} already exists here` : 'A name cannot be empty');
      return false;
    }
    this.change(`Renamed ${file.name} to ${name}`, file, { name });
    return true;
  }

  duplicate(file: FileEntry): FileEntry {
    const copyTree = (original: FileEntry, parentId: number | null, name: string): FileEntry[] => {
      const copy = { ...original, id: this.nextId++, parentId, name, locked: false };
      return [copy, ...this.childrenOf(original.id).flatMap((child) => copyTree(child, copy.id, child.name))];
    };
    const copies = copyTree(file, file.parentId, this.freeName(file.parentId, file.name));
    this.commit(`Duplicated ${file.name}`, [...this.all(), ...copies]);
    return copies[0];
  }

  move(file: FileEntry, folder: FileEntry): void {
    const name = this.freeName(folder.id, file.name);
    this.change(`Moved ${file.name} to ${folder.name}`, file, { parentId: folder.id, name });
  }

  star(file: FileEntry, starred: boolean): void {
    this.change(`${starred ? 'Starred' : 'Unstarred'} ${file.name}`, file, { starred });
  }

  delete(file: FileEntry): void {
    const gone = new Set(this.treeOf(file).map(({ id }) => id));
    const kept = this.all().filter(({ id }) => !gone.has(id));
    this.commit(`Deleted ${file.name}`, kept);
  }

  undo(): void {
    if (!this.canUndo()) return;
    this.history.update((history) => history.slice(1));
    this.status.set('Undone');
  }

  private isTaken(folderId: number | null, name: string): boolean {
    return this.childrenOf(folderId).some((file) => file.name === name);
  }

  /** `Notes.txt`, else `Notes 2.txt`, and so on. */
  private freeName(folderId: number | null, wanted: string): string {
    let name = wanted;
    for (let count = 2; this.isTaken(folderId, name); count++)
      name = wanted.replace(/(\.\w+)?$/, ` ${count}$&`);
    return name;
  }

  private change(status: string, { id }: FileEntry, fields: Partial<FileEntry>): void {
    const files = this.all().map((file) => (file.id === id ? { ...file, ...fields } : file));
    this.commit(status, files);
  }

  private commit(status: string, files: readonly FileEntry[]): void {
    this.history.update((history) => [files, ...history]);
    this.status.set(status);
  }
}
