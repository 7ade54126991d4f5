import {
  afterNextRender,
  Component,
  computed,
  effect,
  type ElementRef,
  inject,
  Injector,
  signal,
  untracked,
  viewChild,
} from '@angular/core';
import {
  ContextMenuBuilder,
  type ContextMenuComponent,
  type ContextMenuDirective,
  type ContextMenuItem,
  ContextMenuModule,
  type ContextMenuOptions,
  type MenuBuilder,
  provideContextMenu,
} from 'ngx-context-menu-kit';
import { injectContextMenuActions } from 'ngx-context-menu-kit/actions';
import {
  withAlternates,
  withHorizontalSections,
  withSearch,
  withSheet,
  withShortcuts,
} from 'ngx-context-menu-kit/features';
import { ActionBar } from './action-bar';
import { type FileEntry, HOME, isFolder, nameOf } from './file';
import { FILE_EXTRAS, icon } from './file-menus';
import { FileSelection } from './file-selection';
import { FileStore } from './file-store';
import { Listing, ORDERS } from './listing';
import { NameField } from './name-field';
import { addressOf, OpenFolder } from './open-folder';
import { Press } from './press';

/** Milliseconds within which a second tap is part of a double tap. */
const DOUBLE_TAP = 400;

const STEPS: Record<string, number | undefined> = {
  ArrowDown: 1,
  ArrowUp: -1,
  End: Infinity,
  Home: -Infinity,
};

/** A file's menu is a template, which the toolbar and the palette show too. The folder's menu is built in code. */
@Component({
  selector: 'demo-file-manager',
  imports: [ActionBar, ContextMenuModule, NameField],
  providers: [
    provideContextMenu(
      { iconFor: icon },
      withShortcuts(),
      withSearch(),
      withSheet(),
      withHorizontalSections(),
      withAlternates(),
    ),
  ],
  host: {
    '(document:keydown.control.k)': 'openPalette($event)',
    '(document:keydown.meta.k)': 'openPalette($event)',
  },
  templateUrl: './file-manager.html',
  styleUrl: './file-manager.css',
})
export class FileManager {
  protected readonly store = inject(FileStore);
  private readonly builder = inject(ContextMenuBuilder);
  private readonly listing = inject(Listing);
  private readonly press = inject(Press);
  protected readonly place = inject(OpenFolder);
  private readonly injector = inject(Injector);
  private readonly fileMenu = viewChild<ContextMenuComponent<FileEntry>>('fileMenu');
  private readonly list = viewChild.required<ElementRef<HTMLElement>>('list');
  private readonly palette = viewChild.required<ContextMenuDirective>('palette');
  private readonly nameField = viewChild(NameField);

  protected readonly folder = this.place.current;
  protected readonly files = this.listing.files;
  protected readonly renamingId = signal<number | null>(null);
  /** The row of the last single click, and the time of the last tap that opened a folder. */
  private clickedId?: number;
  private tappedOpenAt = -Infinity;

  protected readonly selection = new FileSelection(this.files);
  protected readonly options: ContextMenuOptions<FileEntry> = {
    selection: this.selection.files,
    subjectKey: (file) => file.id,
    heading: (_, { subjects }) => (subjects.length ? nameOf(subjects) : ''),
    search: true,
  };
  protected readonly actions = injectContextMenuActions(this.fileMenu, this.options);
  protected readonly extras = inject(FILE_EXTRAS);

  protected readonly icon = icon;
  protected readonly isFolder = isFolder;
  protected readonly isStarred = (file: FileEntry): boolean => !!file.starred;
  protected readonly addressOf = addressOf;
  protected readonly canChange = (file: FileEntry): boolean => !this.store.lockedIn([file]);
  protected readonly deleteForGood: ContextMenuItem<FileEntry> = {
    text: 'Delete for good',
    destructive: true,
    shortcut: 'Shift+Del',
    icon: 'delete',
    enabled: this.canChange,
    click: (_, { subjects }) => this.erase(subjects),
  };
  protected readonly folderMenu = this.buildFolderMenu();

  protected readonly commands = computed((): ContextMenuItem<FileEntry>[] => [
    { type: 'section', children: this.fileMenu() },
    { type: 'section', children: this.folderMenu, appliesTo: 'any' },
  ]);

  protected readonly paletteOptions: ContextMenuOptions<FileEntry> = {
    ...this.options,
    openOn: 'none',
    ariaLabel: 'Commands',
    placement: 'bottom',
    anchor: () => {
      const { x, y, width } = this.list().nativeElement.getBoundingClientRect();
      return { x: x + width / 2, y };
    },
  };

  /** A signal, and not a function that is called on opening, so that search finds the folders too. */
  protected readonly moveMenu = computed(() => {
    const menu = this.builder.newMenu<FileEntry>();
    for (const folder of this.store.treeOf(HOME).filter(isFolder)) {
      const path = this.store.pathOf(folder).map(({ name }) => name);
      menu
        .newMenuItem(path.slice(1).join(' / ') || HOME.name, (_, { subjects }) => this.move(subjects, folder))
        .setIcon(folder === HOME ? 'home' : 'folder')
        .setEnabled((file) => folder.id !== file.parentId && !this.store.treeOf(file).includes(folder));
    }
    return menu;
  });

  constructor() {
    import('./compress-plug-in').then(
      ({ CompressPlugIn }) => this.injector.get(CompressPlugIn),
      console.error,
    );
    let previous: FileEntry | undefined;
    effect(() => {
      const left = previous;
      previous = this.folder();
      if (left && left.id !== previous.id) untracked(() => this.arriveFrom(left));
    });
  }

  protected openPalette(event: Event): void {
    event.preventDefault();
    this.finishRenaming();
    this.palette().open();
  }

  /** A finger has no modifier keys: once something is selected, a tap adds to it. */
  protected onClick(file: FileEntry, event: MouseEvent): void {
    const isTap = (event as PointerEvent).pointerType === 'touch';
    if (event.detail < 2) this.clickedId = file.id;
    if (isTap && event.timeStamp - this.tappedOpenAt < DOUBLE_TAP) return;
    if (event.shiftKey) this.selection.extendTo(file);
    else if (event.ctrlKey || event.metaKey || (isTap && this.selection.files().length))
      this.selection.toggle(file);
    else if (isTap && isFolder(file)) {
      this.tappedOpenAt = event.timeStamp;
      this.place.open(file);
    } else this.selection.set([file]);
  }

  /** The first click may have opened a folder or ended a rename, and so put another row under the second. */
  protected onDoubleClick(file: FileEntry, event: MouseEvent): void {
    if (file.id === this.clickedId && event.timeStamp - this.tappedOpenAt > DOUBLE_TAP) this.place.open(file);
  }

  protected onKey(file: FileEntry, event: KeyboardEvent): void {
    const step = STEPS[event.key];
    if (event.key === 'Delete' || event.key === 'F2') return this.explainLock(file);
    if (event.key === ' ' && event.target === event.currentTarget) this.selection.toggle(file);
    else if (step) {
      const files = this.files();
      const next = files[Math.max(0, Math.min(files.indexOf(file) + step, files.length - 1))];
      if (event.shiftKey) {
        if (!this.selection.files().length) this.selection.set([file]);
        this.selection.extendTo(next);
      } else if (!event.ctrlKey && !event.metaKey) this.selection.set([next]);
      this.focus(next);
    } else return;
    event.preventDefault();
  }

  protected onListKey(event: KeyboardEvent): void {
    if (event.key === 'Escape') this.selection.set([]);
    if (event.key !== 'a' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    this.selection.set(this.files());
  }

  /** Selects these files, and focuses the first. */
  protected select(files: readonly FileEntry[]): void {
    this.selection.set(files);
    this.focus(files[0]);
  }

  protected startRenaming(file: FileEntry): void {
    this.finishRenaming();
    this.renamingId.set(file.id);
  }

  protected finishRenaming(): void {
    this.nameField()?.leave();
  }

  /** The field stays open on a name that is refused, so that nothing typed is lost. */
  protected confirmName(file: FileEntry, name: string): void {
    if (!this.store.rename(file, name.trim())) return;
    this.renamingId.set(null);
    this.focus(file);
  }

  protected leaveNameField(file: FileEntry, name: string): void {
    if (this.renamingId() !== file.id) return;
    this.renamingId.set(null);
    // A new name sorts the rows again. During a press, that would put another file under the pointer.
    this.listing.holdOrder();
    this.store.rename(file, name.trim());
    this.press.whenOver(() => {
      const focused = document.activeElement as HTMLElement;
      this.listing.releaseOrder();
      // A row that moves loses focus.
      this.afterRender(() => document.activeElement === document.body && focused.focus());
    });
  }

  protected delete(files: readonly FileEntry[]): void {
    this.stepAside(files);
    this.store.delete(files);
  }

  protected undo(): void {
    const before = this.files();
    const changed = this.store.undo();
    const files = this.files();
    const restored = files.filter((file) => changed.includes(file));
    // Where a new file has gone again, the one that takes its place gets focus.
    const gap = before.findIndex((file) => !files.includes(file));
    const successor = gap < 0 ? undefined : (files[gap] ?? files.at(-1));
    // The keys act on the selection, so it must not stay behind on other files.
    if (restored.length && this.selection.files().length) this.selection.set(restored);
    this.focus(restored[0] ?? successor ?? this.selection.files()[0] ?? files[0]);
  }

  protected sizeOf({ id, size }: FileEntry): string {
    if (size !== undefined) return size < 1000 ? `${size} kB` : `${size / 1000} MB`;
    const count = this.store.childrenOf(id).length;
    return count === 1 ? '1 item' : `${count} items`;
  }

  /** Going up or back focuses the folder that was left. */
  private arriveFrom(left: FileEntry): void {
    const way = this.store.pathOf(left).map(({ id }) => id);
    this.selection.set([]);
    this.focus(this.files().find(({ id }) => way.includes(id)) ?? this.files()[0]);
  }

  /** A disabled item's shortcut does nothing, so say why. */
  private explainLock(file: FileEntry): void {
    const selected = this.selection.files();
    const locked = this.store.lockedIn(selected.length ? selected : [file]);
    if (locked) this.store.status.set(`${locked.name} is locked`);
  }

  private buildFolderMenu(): MenuBuilder {
    const sortMenu = this.builder.newMenu();
    for (const order of Object.keys(ORDERS)) sortMenu.newMenuItem(order).setRadio(this.listing.order, order);
    sortMenu.addSeparator().newMenuItem('Folders first').setCheckbox(this.listing.foldersFirst);

    const menu = this.builder.newMenu().setOptions({ ariaLabel: 'Folder actions' });
    menu
      .newMenuItem('New folder', () => this.create({ name: 'New folder', kind: 'folder' }))
      .setIcon('add-folder');
    menu
      .newMenuItem('New text file', () => this.create({ name: 'Untitled.txt', kind: 'text', size: 0 }))
      .setIcon('add-file');
    menu.addSeparator().newMenuItem('Sort by').setIcon('sort').setChildren(sortMenu);
    menu
      .newMenuItem('Undo', () => this.undo())
      .setIcon('undo')
      .set({ shortcut: 'Mod+Z' })
      .setEnabled(this.store.canUndo);
    return menu;
  }

  private create(fields: Pick<FileEntry, 'name' | 'kind' | 'size'>): void {
    this.startRenaming(this.store.create(this.folder(), fields));
  }

  private erase(files: readonly FileEntry[]): void {
    this.stepAside(files);
    this.store.erase(files);
  }

  private move(files: readonly FileEntry[], folder: FileEntry): void {
    this.stepAside(files);
    this.store.move(files, folder);
  }

  /** Moves focus off files that are about to go: to the next that stays, or else the last. */
  private stepAside(going: readonly FileEntry[]): void {
    const stays = (file: FileEntry): boolean => !going.some(({ id }) => id === file.id);
    const files = this.files();
    this.selection.set([]);
    this.focus(files.slice(files.findIndex((file) => !stays(file))).find(stays) ?? files.findLast(stays));
  }

  /** Focuses a file's row once it is drawn, or else the list. */
  private focus(file: FileEntry | undefined): void {
    const list = this.list().nativeElement;
    this.afterRender(() => (list.querySelector<HTMLElement>(`[data-id="${file?.id}"]`) ?? list).focus());
  }

  private afterRender(work: () => unknown): void {
    afterNextRender(work, { injector: this.injector });
  }
}
