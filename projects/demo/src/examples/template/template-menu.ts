import { Component } from '@angular/core';
import { ContextMenuModule } from 'ngx-context-menu-kit';

@Component({
  selector: 'demo-template-menu',
  imports: [ContextMenuModule],
  template: `
    @for (file of files; track file.name) {
      <div class="target" tabindex="0" [contextMenu]="menu" [contextMenuSubject]="file">
        {{ file.name }}
      </div>
    }
    <context-menu #menu>
      <ng-template
        contextMenuItem
        let-file
        [subjectOf]="files"
        (execute)="log('Opened ' + $event.item.name)"
      >
        Open {{ file.name }}
      </ng-template>
      <ng-template contextMenuItem [visible]="isOwn" [subMenu]="share">
        Share
      </ng-template>
      <ng-template contextMenuItem divider />
      <ng-template contextMenuItem [enabled]="isOwn" (execute)="log('Deleted')">
        Delete
      </ng-template>
    </context-menu>
    <context-menu #share>
      <ng-template contextMenuItem (execute)="log('Mailed ' + $event.item.name)">
        By mail
      </ng-template>
    </context-menu>
  `,
})
export class TemplateMenuExample {
  readonly log = console.log;
  readonly files = [
    { name: 'Mine.txt', own: true },
    { name: 'Theirs.txt', own: false },
  ];
  readonly isOwn = (file: { own: boolean }): boolean => file.own;
}
