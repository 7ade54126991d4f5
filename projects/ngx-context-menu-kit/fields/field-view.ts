import {
  type AfterViewChecked,
  ChangeDetectionStrategy,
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
  type WritableSignal,
} from '@angular/core';
import type { ContextMenuContext } from 'ngx-context-menu-kit';
import type { SelectFieldConfig, SelectFieldOption, TextareaFieldConfig, TextFieldConfig } from './configs';

export type FieldKind = 'text' | 'textarea' | 'select';
export type AnyFieldConfig = TextFieldConfig &
  TextareaFieldConfig &
  Partial<Pick<SelectFieldConfig, 'options'>>;
type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

/** One field in one opening. */
interface Field {
  kind: FieldKind;
  config: AnyFieldConfig;
  held: WritableSignal<unknown>;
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

  private readonly control = viewChild.required<ElementRef<Control>>('control');
  private readonly errorHandler = inject(ErrorHandler);

  constructor() {
    const renderer = inject(Renderer2);
    const events = computed(() => this.field().config.events);
    effect((onCleanup) => {
      for (const [name, listener] of Object.entries(events() ?? {})) {
        const control = this.control().nativeElement;
        onCleanup(renderer.listen(control, name, (event: Event) => this.call(listener, event)));
      }
    });
  }

  ngAfterViewChecked(): void {
    const control = this.control().nativeElement;
    // The row has settled `enabled` already, whatever form it has and whoever set it.
    control.disabled = !!control.closest('li')?.classList.contains('disabled');
    if ('selectedIndex' in control) {
      const index = this.choices().findIndex(({ value }) => Object.is(value, this.value()));
      if (control.selectedIndex !== index) control.selectedIndex = index;
    } else {
      // Not a binding: writing back what was typed would end an IME composition and wipe a half-typed number.
      const text = `${this.value() ?? ''}`;
      if (control.value !== text) control.value = text;
    }
  }

  protected edit(value: unknown): void {
    const { held, config } = this.field();
    held.set(value);
    this.call(config.change, value as string);
  }

  protected submit(event: Event, value: string): void {
    const { config, context } = this.field();
    const { isComposing, keyCode } = event as KeyboardEvent;
    // Safari ends a composition before the Enter that ends it, and marks that key with this code.
    if (isComposing || keyCode === 229) return;
    // Otherwise Enter would submit a form around the menu, or press the button that gets focus back.
    event.preventDefault();
    if (!config.submit) return;
    context.menu.close();
    this.call(config.submit, value);
  }

  private call<A>(
    callback: ((first: A, subject: unknown, context: ContextMenuContext) => unknown) | undefined,
    first: A,
  ): void {
    const { subject, context } = this.field();
    new Promise((resolve) => resolve(callback?.(first, subject, context))).catch((error: unknown) =>
      this.errorHandler.handleError(error),
    );
  }
}
