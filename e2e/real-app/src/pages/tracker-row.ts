import { Component, input } from '@angular/core';
import { ContextMenuButtonDirective, ContextMenuDirective } from 'ngx-context-menu-kit';
import type { Issue } from './tracker-store';

@Component({
  selector: 'app-issue-row',
  imports: [ContextMenuButtonDirective],
  hostDirectives: [
    {
      directive: ContextMenuDirective,
      inputs: ['contextMenu: menu', 'contextMenuSubject: issue', 'contextMenuOptions: menuOptions'],
    },
  ],
  host: { tabindex: '0' },
  template: `
    {{ issue().title }} in {{ issue().project }}
    <button contextMenuButton [attr.aria-label]="'Actions for ' + issue().title">…</button>
  `,
})
export class IssueRow {
  readonly issue = input.required<Issue>();
}
