import { computed, inject, Injectable, signal } from '@angular/core';
import { type FileEntry, HOME, isFolder } from './file';
import { FileStore } from './file-store';

export const addressOf = (folder: FileEntry): string => `?folder=${folder.id}`;
const idInAddress = (): number => Number(new URLSearchParams(location.search).get('folder') ?? HOME.id);

/** The folder that the address names. An app with the router would read its query, and give an item a `route`. */
@Injectable({ providedIn: 'root' })
export class OpenFolder {
  private readonly store = inject(FileStore);
  private readonly id = signal(idInAddress());
  /** Undo can take it away, and another tab never had what this one made. */
  private readonly named = computed(() => this.store.get(this.id()));

  readonly current = computed(() => {
    const named = this.named() ?? HOME;
    return isFolder(named) ? named : this.store.get(named.parentId)!;
  });

  /** Why `current` is not what the address names. */
  readonly notice = computed(() => {
    const named = this.named();
    if (!named) return 'That folder is not here, so this is Home. New folders last only in their own tab.';
    return isFolder(named) ? '' : `${named.name} is a file, so this is its folder.`;
  });

  constructor() {
    addEventListener('popstate', () => this.id.set(idInAddress()));
  }

  open(folder: FileEntry): void {
    if (!isFolder(folder) || folder.id === this.id()) return;
    history.pushState(null, '', addressOf(folder));
    this.id.set(folder.id);
  }
}
