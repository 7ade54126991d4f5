import { computed, inject, Injectable, signal } from '@angular/core';
import { type FileEntry, isFolder } from './file';
import { FileStore } from './file-store';
import { OpenFolder } from './open-folder';

export const ORDERS = {
  Name: (a: FileEntry, b: FileEntry) => a.name.localeCompare(b.name, 'en', { numeric: true }),
  Size: (a: FileEntry, b: FileEntry) => (b.size ?? 0) - (a.size ?? 0),
  Kind: (a: FileEntry, b: FileEntry) => a.kind.localeCompare(b.kind),
};

/** The open folder's files, in order. */
@Injectable({ providedIn: 'root' })
export class Listing {
  private readonly store = inject(FileStore);
  private readonly folder = inject(OpenFolder).current;

  readonly order = signal<keyof typeof ORDERS>('Name');
  readonly foldersFirst = signal(true);
  /** The ids of the rows, while they must stay where they are. */
  private readonly heldOrder = signal<number[] | null>(null);

  readonly files = computed(() => {
    const held = this.heldOrder();
    return held ? this.sorted().toSorted((a, b) => held.indexOf(a.id) - held.indexOf(b.id)) : this.sorted();
  });

  private readonly sorted = computed(() => {
    const files = this.store.childrenOf(this.folder().id).sort(ORDERS.Name).sort(ORDERS[this.order()]);
    return this.foldersFirst() ? files.sort((a, b) => +isFolder(b) - +isFolder(a)) : files;
  });

  holdOrder(): void {
    this.heldOrder.set(this.files().map(({ id }) => id));
  }

  releaseOrder(): void {
    this.heldOrder.set(null);
  }
}
