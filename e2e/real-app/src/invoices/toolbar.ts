import { Component, inject, Injector, input, type OnInit, type Signal } from '@angular/core';
import {
  type ContextMenuAction,
  type ContextMenuActionsConfig,
  injectContextMenuActions,
} from 'ngx-context-menu-kit/actions';

/** The rows' menu as buttons. */
@Component({
  selector: 'app-invoice-toolbar',
  host: { role: 'toolbar' },
  template: `
    @for (action of actions(); track action) {
      <button
        [attr.aria-disabled]="!action.enabled()"
        [attr.aria-busy]="action.busy()"
        (click)="action.run($event)"
      >
        {{ action.text() }}
      </button>
    }
  `,
})
export class Toolbar implements OnInit {
  private readonly injector = inject(Injector);
  readonly config = input.required<ContextMenuActionsConfig>();
  actions!: Signal<readonly ContextMenuAction[]>;

  ngOnInit(): void {
    this.actions = injectContextMenuActions(kit.source(), { ...this.config(), injector: this.injector });
  }
}
