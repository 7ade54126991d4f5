import { computed, Directive, input } from '@angular/core';
import { demand, isFunction, type Rule } from 'ngx-context-menu-kit/private/front';
import { ActionControl } from './action-control';
import type { ContextMenuAction } from './action-types';

const ACTION: Rule = [
  'an action from injectContextMenuActions()',
  (value) => !value || isFunction((value as ContextMenuAction).run),
];

/**
 * Makes the app's own button or link run an action, and keeps its state current.
 * While the action cannot run the element has `aria-disabled`, and a button is `disabled` unless it would lose focus.
 */
@Directive({
  selector: 'button[contextMenuAction], a[contextMenuAction]',
  // A component such as Material's button binds these too. It would undo what an effect wrote.
  host: {
    '[attr.aria-disabled]': 'contextMenuControl.isRefused() || null',
    '[attr.disabled]': 'contextMenuControl.isDisabled() ? "" : null',
    '(click)': 'contextMenuControl.onClick($any($event))',
    '(keydown)': 'contextMenuControl.onKey($any($event))',
    '(focus)': 'contextMenuControl.noteFocus()',
    '(blur)': 'contextMenuControl.noteFocus()',
  },
})
export class ContextMenuActionDirective {
  /** The action. With none, the element is disabled. */
  readonly contextMenuAction = input.required<ContextMenuAction | null | undefined>();

  readonly #action = computed(() => {
    const action = this.contextMenuAction() ?? undefined;
    if (typeof ngDevMode === 'undefined' || ngDevMode) demand('[contextMenuAction]', ACTION, action);
    return action;
  });

  /** @internal A host binding cannot reach a #private member, so this has a name that no subclass would choose. */
  protected readonly contextMenuControl = new ActionControl(this.#action);
}
