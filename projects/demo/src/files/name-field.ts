import { afterNextRender, Directive, ElementRef, inject, output } from '@angular/core';

/** Safari sends the key that ends an IME's text after `compositionend`, with this code. */
const IME_KEY = 229;

/** The field that renames a file. It starts with the name selected, all but the extension. */
@Directive({
  selector: 'input[demoNameField]',
  host: {
    // In here, keys edit the text and a right-click gives the browser's Cut and Paste.
    '(keydown)': 'onKey($event)',
    '(contextmenu)': '$event.stopPropagation()',
    '(click)': '$event.stopPropagation()',
    '(dblclick)': '$event.stopPropagation()',
    '(blur)': 'leave()',
    // On iOS, a tap on a button leaves focus where it is.
    '(document:mousedown)': 'onPress($event)',
  },
})
export class NameField {
  /** Enter or Tab gives what was typed, and Escape the name that it began with. */
  readonly named = output<string>();
  /** Gives what was typed, when the person turns to something else. */
  readonly left = output<string>();
  private readonly field = inject<ElementRef<HTMLInputElement>>(ElementRef).nativeElement;
  private first = '';

  constructor() {
    afterNextRender(() => {
      this.first = this.field.value;
      this.field.focus();
      this.field.setSelectionRange(0, this.first.search(/(\.\w+)?$/));
    });
  }

  leave(): void {
    this.left.emit(this.field.value);
  }

  protected onPress({ target }: Event): void {
    if (target !== this.field) this.leave();
  }

  protected onKey(event: KeyboardEvent): void {
    event.stopPropagation();
    if (event.isComposing || event.keyCode === IME_KEY || !['Enter', 'Tab', 'Escape'].includes(event.key))
      return;
    event.preventDefault();
    this.named.emit(event.key === 'Escape' ? this.first : this.field.value);
  }
}
