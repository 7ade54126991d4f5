import { Component, inject } from '@angular/core';
import { ActivatedRoute, RouterLink } from '@angular/router';
import { ContextMenuModule } from 'ngx-context-menu-kit';

/** The page of two routes that are kept alive, so two menus share one `menuId`. */
@Component({
  imports: [ContextMenuModule, RouterLink],
  template: `
    <nav><a routerLink="/inbox">inbox</a> <a routerLink="/sent">sent</a></nav>
    <p class="row" [attr.data-testid]="name" contextMenu="folder">{{ name }}</p>
    <context-menu menuId="folder">
      <ng-template contextMenuItem>Empty {{ name }}</ng-template>
    </context-menu>
  `,
})
export default class FolderPage {
  readonly name = inject(ActivatedRoute).snapshot.url[0].path;
}
