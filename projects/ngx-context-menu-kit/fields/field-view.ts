import {
  type AfterViewChecked,
  ApplicationRef,
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  computed,
  effect,
  ElementRef,
  ErrorHandler,
  inject,
  input,
  Renderer2,
  viewChild,
  ViewEncapsulation,
} from '@angular/core';
import type { ContextMenuContext } from 'ngx-context-menu-kit';
import { isComposing } from 'ngx-context-menu-kit/private/front';
import type { SelectFieldConfig, SelectFieldOption, TextareaFieldConfig, TextFieldConfig } from './configs';
import type { FieldValue } from './field-value';
import { carryStylesIntoShadowRoot } from './shadow-styles';

export type FieldKind = 'text' | 'textarea' | 'select';
export type AnyFieldConfig = TextFieldConfig &
  TextareaFieldConfig &
  Partial<Pick<SelectFieldConfig, 'options'>>;
type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

/** One field in one opening. */
export interface Field {
  kind: FieldKind;
  config: AnyFieldConfig;
  write: FieldValue['write'];
  subject: unknown;
  context: ContextMenuContext;
}

/** Draws a field's label and control. */
@Component({
  selector: 'context-menu-field',
  templateUrl: './field-view.html',
  styleUrl: './field-view.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
  encapsulation: ViewEncapsulation.None,
})
export class FieldView implements AfterViewChecked {
  readonly field = input.required<Field>();
  readonly value = input<unknown>();
  readonly label = input<string>();
  readonly placeholder = input<string | null>();
  readonly options = input<readonly (SelectFieldOption<unknown> | string | number)[]>();

  protected readonly choices = computed(() =>
    (this.options() ?? []).map((option) =>
      typeof option === 'object' ? option : { value: option, label: `${option}` },
    ),
  );

  private readonly control = viewChild<ElementRef<Control>>('control');
  private readonly errorHandler = inject(ErrorHandler);
  private readonly appViews = injectAppViews();
  /** What was last put in the control, unless a person has edited it since. */
  private written?: string;

  constructor() {
    carryStylesIntoShadowRoot('.ngx-contextmenu-field');
    const renderer = inject(Renderer2);
    const events = computed(() => this.field().config.events);
    effect((onCleanup) => {
      const control = this.control()?.nativeElement;
      if (!control) return;
      for (const [name, listener] of Object.entries(events() ?? {})) {
        onCleanup(renderer.listen(control, name, (event: Event) => this.call(listener, event)));
      }
    });
  }

  ngAfterViewChecked(): void {
    const control = this.control()?.nativeElement;
    if (!control) return;
    // The row has settled `enabled` already, whatever form it has and whoever set it.
    control.disabled = !!control.closest('li')?.classList.contains('disabled');
    if ('selectedIndex' in control) {
      const index = this.choices().findIndex(({ value }) => Object.is(value, this.value()));
      // A select picks an option for itself when their number changes.
      if (this.isNews(`${index} of ${control.length}`)) control.selectedIndex = index;
    } else {
      // Not a binding: writing back what was typed would end an IME composition and wipe a half-typed number.
      const text = `${this.value() ?? ''}`;
      if (this.isNews(text) && control.value !== text) control.value = text;
    }
  }

  protected edit(value: unknown): void {
    const { write, config, context } = this.field();
    this.written = undefined;
    write(value, context);
    this.call(config.change, value as string);
  }

  protected submit(event: Event, value: string): void {
    const { config, context } = this.field();
    if (isComposing(event as KeyboardEvent)) return;
    // Otherwise Enter would submit a form around the menu, or press the button that gets focus back.
    event.preventDefault();
    if (!config.submit) return;
    context.menu.close();
    this.call(config.submit, value);
  }

  /** Under zone.js a check can come between an edit and its event, and must not put the old value back. */
  private isNews(state: string): boolean {
    const isNews = state !== this.written;
    this.written = state;
    return isNews;
  }

  private call<A>(
    callback: ((first: A, subject: unknown, context: ContextMenuContext) => unknown) | undefined,
    first: A,
  ): void {
    if (!callback) return;
    const { subject, context } = this.field();
    new Promise((resolve) => resolve(callback(first, subject, context))).catch((error: unknown) =>
      this.errorHandler.handleError(error),
    );
    for (const view of this.appViews) view.markForCheck();
  }
}

/** The views to check after a callback, as after an action: the trigger's, or for a menu opened from code the roots. */
function injectAppViews(): ChangeDetectorRef[] {
  const triggerView = inject(ChangeDetectorRef, { skipSelf: true, optional: true });
  if (triggerView) return [triggerView];
  return inject(ApplicationRef).components.map((root) => root.injector.get(ChangeDetectorRef));
}
