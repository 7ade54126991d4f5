import { Component, inject } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { ActivatedRoute } from '@angular/router';
import {
  ContextMenuDirective,
  type ContextMenuItem,
  provideContextMenu,
} from 'ngx-context-menu-kit';
import { withRouter } from 'ngx-context-menu-kit/router';

@Component({
  selector: 'demo-router',
  imports: [ContextMenuDirective],
  providers: [provideContextMenu({}, withRouter())],
  template: `
    <div class="target" tabindex="0" [contextMenu]="menu">
      View: {{ query()?.get('view') ?? 'none' }}
    </div>
  `,
})
export class RouterExample {
  readonly query = toSignal(inject(ActivatedRoute).queryParamMap);
  readonly menu: ContextMenuItem[] = ['day', 'week', 'month'].map((view) => ({
    text: `By ${view}`,
    route: `?view=${view}`,
  }));
}
