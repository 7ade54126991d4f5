import { computed, type Signal, signal } from '@angular/core';
import type { FileEntry } from './file';

/** Which of the shown files are selected. It holds ids, so `files` always gives the newest copies. */
export class FileSelection {
  private readonly ids = signal<readonly number[]>([]);
  /** Where a range starts. */
  private anchorId?: number;

  readonly files = computed(() => this.shown().filter((file) => this.has(file)));

  constructor(private readonly shown: Signal<readonly FileEntry[]>) {}

  has({ id }: FileEntry): boolean {
    return this.ids().includes(id);
  }

  set(files: readonly FileEntry[]): void {
    this.ids.set(files.map(({ id }) => id));
    this.anchorId = files[0]?.id;
  }

  toggle(file: FileEntry): void {
    this.ids.update((ids) => (this.has(file) ? ids.filter((id) => id !== file.id) : [...ids, file.id]));
    this.anchorId = file.id;
  }

  /** As on a desktop, a menu on a file outside the selection selects that file alone. */
  include(file: FileEntry): void {
    if (!this.has(file)) this.set([file]);
  }

  extendTo(file: FileEntry): void {
    const ids = this.shown().map(({ id }) => id);
    const end = ids.indexOf(file.id);
    const start = ids.indexOf(this.anchorId ?? -1);
    if (start < 0) this.set([file]);
    else this.ids.set(ids.slice(Math.min(start, end), Math.max(start, end) + 1));
  }
}
