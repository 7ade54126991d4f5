import { Component, computed, inject, input, signal, type TemplateRef, viewChild } from '@angular/core';
import { MatButtonModule } from '@angular/material/button';
import { MatCheckboxModule } from '@angular/material/checkbox';
import { MatDialog, MatDialogModule } from '@angular/material/dialog';
import { MatTableModule } from '@angular/material/table';
import {
  ContextMenuDirective,
  type ContextMenuItem,
  type ContextMenuOptions,
  provideContextMenu,
} from 'ngx-context-menu-kit';
import {
  ContextMenuIconDirective,
  contextMenuToken,
  injectContextMenuActions,
} from 'ngx-context-menu-kit/actions';
import { withHorizontalSections, withSearch, withShortcuts } from 'ngx-context-menu-kit/features';
import { firstValueFrom, of } from 'rxjs';
import { type Doc, DocStore } from '../doc-store';

export const DOC_MENU = contextMenuToken<Doc>('documents', { sections: ['edit', 'share'] });

@Component({
  selector: 'app-row-buttons',
  imports: [MatButtonModule],
  template: `
    @for (action of actions(); track action) {
      @if (action.id === 'delete') {
        <button matButton [disabled]="!action.enabled()" (click)="action.run($event)">
          {{ action.text() }} {{ doc().name }}
        </button>
      }
    }
  `,
})
export class RowButtons {
  readonly doc = input.required<Doc>();
  readonly actions = injectContextMenuActions(inject(DOC_MENU), { subject: this.doc });
}

@Component({ selector: 'app-mail-plug-in', template: '' })
export class MailPlugIn {
  private readonly store = inject(DocStore);
  private readonly mail: ContextMenuItem<Doc> = {
    text: 'Mail',
    appliesTo: 'many',
    click: (_, { subjects }) => this.store.report('Mail', subjects),
  };
  readonly removeItems = inject(DOC_MENU).add([this.mail], { section: 'share' });
}

@Component({
  imports: [
    ContextMenuDirective,
    ContextMenuIconDirective,
    MailPlugIn,
    MatButtonModule,
    MatCheckboxModule,
    MatDialogModule,
    MatTableModule,
    RowButtons,
  ],
  providers: [provideContextMenu({}, withShortcuts({ wait: true }), withSearch(), withHorizontalSections())],
  template: `
    <div role="toolbar" aria-label="Documents">
      @for (action of actions(); track action) {
        <button matButton [disabled]="!action.enabled()" (click)="action.run($event)">
          <span [contextMenuIcon]="action.icon()"></span> {{ action.text() }}
        </button>
      }
    </div>
    <button
      matButton
      #commands="contextMenu"
      [contextMenu]="menu"
      [contextMenuOptions]="palette"
      (document:keydown.control.k)="$event.preventDefault(); commands.open()"
    >
      Commands
    </button>
    <table mat-table [dataSource]="store.all()" [trackBy]="byId">
      <ng-container matColumnDef="name">
        <th mat-header-cell *matHeaderCellDef>Name</th>
        <td mat-cell *matCellDef="let doc">
          <mat-checkbox [checked]="ids().includes(doc.id)" (change)="tick(doc, $event.checked)">{{
            doc.name
          }}</mat-checkbox>
          <app-row-buttons [doc]="doc" />
        </td>
      </ng-container>
      <tr mat-header-row *matHeaderRowDef="columns"></tr>
      <tr
        mat-row
        *matRowDef="let doc; columns: columns"
        tabindex="0"
        [contextMenu]="menu"
        [contextMenuSubject]="doc"
        [contextMenuOptions]="options"
      ></tr>
    </table>
    @if (hasPlugIn()) {
      <app-mail-plug-in />
    }
    <ng-template #question let-docs>
      <h2 mat-dialog-title>Delete {{ docs.length }} for good?</h2>
      <button matButton mat-dialog-close>Keep</button>
      <button matButton [mat-dialog-close]="true">Confirm</button>
    </ng-template>
  `,
})
export default class DocumentsPage {
  readonly store = inject(DocStore);
  readonly columns = ['name'];
  readonly byId = (_: number, doc: Doc): number => doc.id;
  readonly hasPlugIn = signal(false);
  private readonly dialog = inject(MatDialog);
  private readonly question = viewChild.required<TemplateRef<unknown>>('question');

  readonly ids = signal<number[]>([]);
  readonly options: ContextMenuOptions<Doc> = {
    selection: computed(() => this.store.all().filter(({ id }) => this.ids().includes(id))),
    subjectKey: (doc) => doc.id,
    heading: (doc, { subjects }) => (subjects.length > 1 ? `${subjects.length} documents` : doc?.name),
  };
  readonly menu = inject(DOC_MENU);
  readonly actions = injectContextMenuActions(this.menu, this.options);
  readonly palette: ContextMenuOptions<Doc> = { ...this.options, openOn: 'click', search: true };

  private readonly items: ContextMenuItem<Doc>[] = [
    {
      type: 'section',
      layout: 'horizontal',
      appliesTo: 'many',
      children: [
        {
          text: 'Cut',
          icon: { class: '', ligature: '✂' },
          click: (_, { subjects }) => this.store.report('Cut', subjects),
        },
        {
          text: 'Copy',
          icon: { class: '', ligature: '❐' },
          click: (_, { subjects }) => this.store.report('Copy', subjects),
        },
      ],
    },
    { text: 'Rename', shortcut: 'F2', enabled: of(true), click: (doc) => this.store.report('Rename', [doc]) },
    {
      text: 'Starred',
      type: 'checkbox',
      appliesTo: 'many',
      keepOpen: true,
      checked: (doc) => doc.starred,
      click: (_, { subjects, checked }) => this.store.star(subjects, checked),
    },
    {
      id: 'delete',
      text: 'Delete',
      shortcut: 'Del',
      appliesTo: 'many',
      destructive: true,
      enabled: (doc) => !doc.locked,
      click: (_, { subjects }) => this.confirmAndRemove(subjects),
    },
    { text: 'New document', appliesTo: 'any', click: () => this.store.report('New', []) },
  ];
  readonly removeItems = this.menu.add(this.items, { section: 'edit' });

  tick({ id }: Doc, isTicked: boolean): void {
    this.ids.update((ids) => (isTicked ? [...ids, id] : ids.filter((other) => other !== id)));
  }

  private async confirmAndRemove(docs: readonly Doc[]): Promise<void> {
    const dialog = this.dialog.open(this.question(), { data: docs });
    if (await firstValueFrom(dialog.afterClosed())) this.store.remove(docs);
  }
}
