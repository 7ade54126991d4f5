import { computed, inject, Injectable } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { ActivatedRoute, Router } from '@angular/router';
import { map } from 'rxjs';
import { type FileEntry, HOME, isFolder } from './file';
import { FileStore } from './file-store';

export const routeTo = (folder: FileEntry): string => `?folder=${folder.id}`;

/** The folder that the address names. */
@Injectable()
export class OpenFolder {
  private readonly store = inject(FileStore);
  private readonly router = inject(Router);
  private readonly id = toSignal(
    inject(ActivatedRoute).queryParamMap.pipe(map((query) => query.get('folder'))),
  );
  /** Undo can take it away, and another tab never had what this one made. */
  private readonly named = computed(() => this.store.get(Number(this.id() ?? HOME.id)));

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

  open(folder: FileEntry): void {
    if (isFolder(folder)) void this.router.navigateByUrl(routeTo(folder));
  }
}
