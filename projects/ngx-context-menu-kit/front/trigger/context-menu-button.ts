import { Directive, ElementRef, inject, InjectionToken } from '@angular/core';
import { innerButton } from './gestures/inner-button';
import { TriggerRegistry } from './trigger-registry';

/** The app's buttons. The document listens for all of them, from the first on. */
const BUTTONS = /* @__PURE__ */ new InjectionToken<WeakSet<EventTarget>>('menu buttons', {
  factory() {
    const buttons = new WeakSet<EventTarget>();
    inject(TriggerRegistry).listenFor(innerButton(buttons));
    return buttons;
  },
});

/**
 * Makes a button inside a trigger, such as a row's "…", open that trigger's menu under itself.
 * It is an ARIA menu button, and has no listener of its own.
 */
@Directive({
  selector: '[contextMenuButton]',
  // With no type, a button in a form is the one that Enter in a field clicks.
  host: { type: 'button', 'aria-haspopup': 'menu', 'aria-expanded': 'false' },
})
export class ContextMenuButtonDirective {
  constructor() {
    inject(BUTTONS).add(inject(ElementRef).nativeElement);
  }
}
