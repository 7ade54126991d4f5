import { Location } from '@angular/common';
import { Component, inject } from '@angular/core';
import { Router, RouterLink } from '@angular/router';
import { ContextMenuModule } from 'ngx-context-menu-kit';
import { createDocs } from '../docs';

/** A list that keeps its selection in the URL. */
@Component({
  imports: [ContextMenuModule, RouterLink],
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
      <ng-template contextMenuItem let-mail><a [routerLink]="['/mail', mail.id]">Read</a></ng-template>
    </context-menu>
  `,
})
export default class MailPage {
  readonly router = inject(Router);
  readonly location = inject(Location);
  readonly mails = createDocs();
}
