import { Component, input } from '@angular/core';
import { ContextMenuDirective, type ContextMenuOptions } from 'ngx-context-menu-kit';
import {
  type ContextMenuAction,
  ContextMenuActionDirective,
  ContextMenuIconDirective,
} from 'ngx-context-menu-kit/actions';

/** A button for each action. One with children opens them. */
@Component({
  selector: 'demo-action-bar',
  imports: [ContextMenuActionDirective, ContextMenuDirective, ContextMenuIconDirective],
  host: { role: 'group' },
  template: `
    @for (action of actions(); track action) {
      <button
        class="icon-button"
        [class.apart]="action.startsGroup()"
        [class.destructive]="action.destructive"
        [title]="action.text() + (action.shortcut() ? ' (' + action.shortcut() + ')' : '')"
        [attr.aria-label]="action.text()"
        [contextMenuAction]="action"
        [contextMenu]="action"
        [contextMenuOptions]="action.menuItem.children ? opens : runs"
      >
        <span [contextMenuIcon]="action.icon()"></span>
      </button>
    }
  `,
  styles: `
    :host {
      display: flex;
      align-items: center;
      min-width: 0;
      overflow-x: auto;
    }

    button {
      position: relative;
      color: var(--text);
    }

    span {
      display: flex;
      font-size: 0.9375rem;
    }

    .apart {
      margin-inline-start: 0.5rem;
    }

    .apart::before {
      content: '';
      position: absolute;
      inset-block: 25%;
      inset-inline-start: -0.28rem;
      border-inline-start: 1px solid var(--line);
    }

    .destructive {
      color: var(--danger);
    }

    [aria-disabled='true'] {
      background: none;
      color: var(--muted);
      opacity: 0.45;
      cursor: default;
    }
  `,
})
export class ActionBar {
  readonly actions = input.required<readonly ContextMenuAction[]>();

  protected readonly opens: ContextMenuOptions = { openOn: 'click', offset: 4 };
  protected readonly runs: ContextMenuOptions = { openOn: 'none' };
}
