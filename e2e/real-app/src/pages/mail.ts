import { Location } from '@angular/common';
import { Component, inject } from '@angular/core';
import { Router } from '@angular/router';
import { ContextMenuModule } from 'ngx-context-menu-kit';
import { createDocs } from '../docs';

/** A list that keeps its selection in the URL. */
@Component({
  imports: [ContextMenuModule],
  template: `
    @for (mail of mails; track mail) {
      <p
        tabindex="0"
        [contextMenu]="menu"
        [contextMenuSubject]="mail"
        (contextMenuOpening)="router.navigate([], { queryParams: { selected: mail.id } })"
      >
        {{ mail.name }}
      </p>
    }
    <context-menu #menu>
      <ng-template contextMenuItem (execute)="router.navigate(['/mail', $event.item.id])">Read</ng-template>
    </context-menu>
  `,
})
export default class MailPage {
  readonly router = inject(Router);
  readonly location = inject(Location);
  readonly mails = createDocs();
}
