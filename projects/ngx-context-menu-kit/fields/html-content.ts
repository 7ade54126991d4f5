import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import type { ContextMenuComponentContent, Live } from 'ngx-context-menu-kit';

@Component({
  selector: 'context-menu-html',
  template: '',
  host: { '[innerHTML]': 'markup() ?? ""' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class HtmlView {
  readonly markup = input<string | null>();
}

/** An item's `content` from markup. Angular's sanitizer takes out scripts, handlers, styles and form controls. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- A subject is untyped by default.
export function htmlContent<T = any>(
  markup: Live<T, string | null | undefined>,
): ContextMenuComponentContent<T> {
  return { component: HtmlView, inputs: { markup } };
}
