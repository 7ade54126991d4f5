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
import {
  ContextMenuBuilder,
  ContextMenuComponent,
  type ContextMenuIcon,
  ContextMenuModule,
  ContextMenuService,
  type MenuBuilder,
} from 'ngx-context-menu-kit';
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
  templateUrl: './file-manager.html',
  styleUrl: './file-manager.css',
})
export class FileManager {
  protected readonly store = inject(FileStore);
  private readonly menus = inject(ContextMenuService);
  private readonly builder = inject(ContextMenuBuilder);
  private readonly injector = inject(Injector);
  private readonly fileMenu = viewChild.required(ContextMenuComponent);
  private readonly list = viewChild.required<ElementRef<HTMLElement>>('list');

  private readonly folderId = signal(HOME.id);
  private readonly order = signal<keyof typeof ORDERS>('Name');
  private readonly foldersFirst = signal(true);
  protected readonly renamingId = signal<number | null>(null);

  /** Undo can take away the folder that is open. */
  protected readonly folder = computed(() => this.store.get(this.folderId()) ?? HOME);
  protected readonly files = computed(() => {
    const files = this.store.childrenOf(this.folder().id).sort(ORDERS.Name).sort(ORDERS[this.order()]);
    return this.foldersFirst() ? files.sort((a, b) => +isFolder(b) - +isFolder(a)) : files;
  });

  protected readonly icons = ICONS;
  protected readonly icon = icon;
  protected readonly isFolder = isFolder;
  protected readonly canChange = (file: FileEntry): boolean => !this.store.isLocked(file);
  protected readonly folderMenu = this.buildFolderMenu();

  /** A function source: the folders are listed afresh each time the submenu opens. */
  protected readonly moveMenu = (file: FileEntry): MenuBuilder<FileEntry> => {
    const menu = this.builder.newMenu<FileEntry>();
    const inside = this.store.treeOf(file);
    for (const folder of this.store.treeOf(HOME).filter(isFolder)) {
      const path = this.store.pathOf(folder).map(({ name }) => name);
      menu
        .newMenuItem(path.slice(1).join(' / ') || HOME.name, () => this.move(file, folder))
        .setIcon(icon(folder === HOME ? 'home' : 'folder'))
        .setEnabled(folder.id !== file.parentId && !inside.includes(folder));
    }
    return menu;
  };

  protected showFileMenu(file: FileEntry, event: MouseEvent): void {
    this.menus.show.next({
      contextMenu: this.fileMenu(),
      item: file,
      event,
      anchorElement: event.currentTarget,
    });
  }

  protected open(folder: FileEntry): void {
    if (!isFolder(folder)) return;
    this.folderId.set(folder.id);
    this.focus(this.files()[0]);
  }

  protected startRenaming(file: FileEntry): void {
    if (this.canChange(file)) this.renamingId.set(file.id);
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
    if (!this.canChange(file)) return;
    this.focus(this.neighbour(file, 1) ?? this.neighbour(file, -1));
    this.store.delete(file);
  }

  protected undo(): void {
    this.store.undo();
    this.focus(undefined);
  }

  protected onKey(file: FileEntry, event: KeyboardEvent): void {
    const actions: Record<string, (() => void) | undefined> = {
      ArrowDown: () => this.focus(this.neighbour(file, 1) ?? file),
      ArrowUp: () => this.focus(this.neighbour(file, -1) ?? file),
      Enter: () => this.open(file),
      F2: () => this.startRenaming(file),
      Delete: () => this.delete(file),
    };
    const action = actions[event.key];
    if (!action || (event.key === 'Enter' && event.target !== event.currentTarget)) return;
    event.preventDefault();
    action();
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
