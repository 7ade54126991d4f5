import { inject, Injectable } from '@angular/core';
import { type FileEntry, HOME } from './file';
import { FILE_EXTRAS } from './file-menus';
import { FileStore } from './file-store';

/** A part of the app that loads later. Its item shows in the menu, the toolbar and the palette. */
@Injectable({ providedIn: 'root' })
export class CompressPlugIn {
  private readonly store = inject(FileStore);

  constructor() {
    inject(FILE_EXTRAS).add([
      {
        text: 'Compress',
        icon: 'archive',
        appliesTo: 'many',
        click: (_, { subjects }) => this.compress(subjects),
      },
    ]);
  }

  private compress(files: readonly FileEntry[]): void {
    const { store } = this;
    const size = files.flatMap((file) => store.treeOf(file)).reduce((sum, { size = 0 }) => sum + size, 0);
    const name = files.length > 1 ? 'Archive.zip' : files[0].name.replace(/(\.\w+)?$/, '.zip');
    store.create(store.get(files[0].parentId) ?? HOME, {
      name,
      kind: 'archive',
      size: Math.round(size * 0.8),
    });
  }
}
