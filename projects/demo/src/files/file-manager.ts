import {
  afterNextRender,
  Component,
  computed,
  type ElementRef,
  inject,
  Injector,
  signal,
  viewChild,
} from '@angular/core';
import { takeUntilDestroyed, toSignal } from '@angular/core/rxjs-interop';
import { ActivatedRoute, Router } from '@angular/router';
import {
  ContextMenuBuilder,
  ContextMenuComponent,
  type ContextMenuIcon,
  ContextMenuModule,
  ContextMenuService,
  type MenuBuilder,
  provideContextMenu,
} from 'ngx-context-menu-kit';
import { withSearch, withSheet, withShortcuts } from 'ngx-context-menu-kit/features';
import { withRouter } from 'ngx-context-menu-kit/router';
import { skip } from 'rxjs';
import { type FileEntry, HOME } from './file';
import { FileStore } from './file-store';
import { NameField } from './name-field';

const ICONS = {
  folder: 'folder',
  text: 'description',
  image: 'image',
  sheet: 'table_chart',
  audio: 'headphones',
};

const ORDERS = {
  Name: (a: FileEntry, b: FileEntry) => a.name.localeCompare(b.name, 'en', { numeric: true }),
  Size: (a: FileEntry, b: FileEntry) => (b.size ?? 0) - (a.size ?? 0),
  Kind: (a: FileEntry, b: FileEntry) => a.kind.localeCompare(b.kind),
};

const icon = (ligature: string): ContextMenuIcon => ({ class: 'material-icons-outlined', ligature });
const isFolder = (file: FileEntry): boolean => file.kind === 'folder';

/** A file's menu is a template, its button calls the service, and the folder's menu is built in code. */
@Component({
  selector: 'demo-file-manager',
  imports: [ContextMenuModule, NameField],
  // The service is provided here too, so that the menus that it opens have these features.
  providers: [
    provideContextMenu({}, withRouter(), withShortcuts(), withSearch(), withSheet()),
    ContextMenuService,
  ],
  templateUrl: './file-manager.html',
  styleUrl: './file-manager.css',
})
export class FileManager {
  protected readonly store = inject(FileStore);
  private readonly menus = inject(ContextMenuService);
  private readonly builder = inject(ContextMenuBuilder);
  private readonly router = inject(Router);
  private readonly query = inject(ActivatedRoute).queryParamMap;
  private readonly injector = inject(Injector);
  private readonly fileMenu = viewChild.required(ContextMenuComponent);
  private readonly list = viewChild.required<ElementRef<HTMLElement>>('list');

  private readonly params = toSignal(this.query, { requireSync: true });
  private readonly order = signal<keyof typeof ORDERS>('Name');
  private readonly foldersFirst = signal(true);
  protected readonly renamingId = signal<number | null>(null);

  /** Undo can take away the folder that is open. */
  protected readonly folder = computed(() => this.store.get(Number(this.params().get('folder'))) ?? HOME);
  protected readonly files = computed(() => {
    const files = this.store.childrenOf(this.folder().id).sort(ORDERS.Name).sort(ORDERS[this.order()]);
    return this.foldersFirst() ? files.sort((a, b) => +isFolder(b) - +isFolder(a)) : files;
  });

  protected readonly icons = ICONS;
  protected readonly icon = icon;
  protected readonly isFolder = isFolder;
  protected readonly routeTo = (folder: FileEntry): string => `?folder=${folder.id}`;
  protected readonly canChange = (file: FileEntry): boolean => !this.store.isLocked(file);
  protected readonly folderMenu = this.buildFolderMenu();

  /** A signal, and not a function that is called on opening, so that search finds the folders too. */
  protected readonly moveMenu = computed(() => {
    const menu = this.builder.newMenu<FileEntry>();
    for (const folder of this.store.treeOf(HOME).filter(isFolder)) {
      const path = this.store.pathOf(folder).map(({ name }) => name);
      menu
        .newMenuItem(path.slice(1).join(' / ') || HOME.name, (file) => this.move(file, folder))
        .setIcon(icon(folder === HOME ? 'home' : 'folder'))
        .setEnabled((file) => folder.id !== file.parentId && !this.store.treeOf(file).includes(folder));
    }
    return menu;
  });

  constructor() {
    this.query.pipe(skip(1), takeUntilDestroyed()).subscribe(() => this.focus(this.files()[0]));
  }

  protected showFileMenu(file: FileEntry, event: MouseEvent): void {
    this.menus.show.next({
      contextMenu: this.fileMenu(),
      item: file,
      event,
      anchorElement: event.currentTarget,
    });
  }

  protected open(folder: FileEntry): void {
    if (isFolder(folder)) void this.router.navigateByUrl(this.routeTo(folder));
  }

  protected startRenaming(file: FileEntry): void {
    this.renamingId.set(file.id);
  }

  /** Enter keeps the field open on a name that is refused, so that nothing typed is lost. */
  protected confirmName(file: FileEntry, name: string): void {
    if (!this.store.rename(file, name.trim())) return;
    this.renamingId.set(null);
    this.focus(file);
  }

  protected leaveNameField(file: FileEntry, name: string): void {
    if (this.renamingId() !== file.id) return;
    this.renamingId.set(null);
    this.store.rename(file, name.trim());
  }

  protected duplicate(file: FileEntry): void {
    this.focus(this.store.duplicate(file));
  }

  protected delete(file: FileEntry): void {
    this.focus(this.neighbour(file, 1) ?? this.neighbour(file, -1));
    this.store.delete(file);
  }

  protected undo(): void {
    this.store.undo();
    this.focus(undefined);
  }

  protected step(file: FileEntry, step: 1 | -1, event: Event): void {
    event.preventDefault();
    this.focus(this.neighbour(file, step) ?? file);
  }

  protected sizeOf({ id, size }: FileEntry): string {
    if (size !== undefined) return size < 1000 ? `${size} kB` : `${size / 1000} MB`;
    const count = this.store.childrenOf(id).length;
    return count === 1 ? '1 item' : `${count} items`;
  }

  private buildFolderMenu(): MenuBuilder {
    const sortMenu = this.builder.newMenu();
    for (const order of Object.keys(ORDERS)) sortMenu.newMenuItem(order).setRadio(this.order, order);
    sortMenu.addSeparator().newMenuItem('Folders first').setCheckbox(this.foldersFirst);

    const menu = this.builder.newMenu().setOptions({ ariaLabel: 'Folder actions' });
    menu
      .newMenuItem('New folder', () => this.create({ name: 'New folder', kind: 'folder' }))
      .setIcon(icon('create_new_folder'));
    menu
      .newMenuItem('New text file', () => this.create({ name: 'Untitled.txt', kind: 'text', size: 0 }))
      .setIcon(icon('note_add'));
    menu.addSeparator().newMenuItem('Sort by').setIcon(icon('sort')).setChildren(sortMenu);
    menu
      .newMenuItem('Undo', () => this.undo())
      .setIcon(icon('undo'))
      .set({ shortcut: 'Mod+Z' })
      .setEnabled(this.store.canUndo);
    return menu;
  }

  private create(fields: Pick<FileEntry, 'name' | 'kind' | 'size'>): void {
    this.startRenaming(this.store.create(this.folder(), fields));
  }

  private move(file: FileEntry, folder: FileEntry): void {
    this.focus(this.neighbour(file, 1) ?? this.neighbour(file, -1));
    this.store.move(file, folder);
  }

  private neighbour({ id }: FileEntry, step: 1 | -1): FileEntry | undefined {
    return this.files()[this.files().findIndex((file) => file.id === id) + step];
  }

  /** Focuses a file's row once it is drawn, or else the list. */
  private focus(file: FileEntry | undefined): void {
    const list = this.list().nativeElement;
    afterNextRender(() => (list.querySelector<HTMLElement>(`[data-id="${file?.id}"]`) ?? list).focus(), {
      injector: this.injector,
    });
  }
}
