import { afterNextRender, Directive, ElementRef, inject } from '@angular/core';

/** The field that renames a file. It starts with the name selected, all but the extension. */
@Directive({
  selector: 'input[demoNameField]',
  host: {
    // In here, keys edit the text and a right-click gives the browser's Cut and Paste.
    '(keydown)': '$event.stopPropagation()',
    '(contextmenu)': '$event.stopPropagation()',
    '(click)': '$event.stopPropagation()',
    '(dblclick)': '$event.stopPropagation()',
  },
})
export class NameField {
  constructor() {
    const field = inject<ElementRef<HTMLInputElement>>(ElementRef).nativeElement;
    afterNextRender(() => {
      field.focus();
      field.setSelectionRange(0, field.value.search(/(\.\w+)?$/));
    });
  }
}
