import { Component, inject } from '@angular/core';
import {
  ContextMenuDirective,
  type ContextMenuItem,
  ContextMenuService,
} from 'ngx-context-menu-kit';

@Component({
  selector: 'demo-menu-ref',
  template: `
    <input
      aria-label="Fruit"
      placeholder="Type a fruit"
      #field
      [contextMenu]="suggestions"
      [contextMenuSubject]="field"
      [contextMenuOptions]="{
        openOn: 'focus',
        anchor: 'trigger',
        offset: 4,
        emptyText: 'No match',
      }"
      (input)="suggest(field)"
    />
  `,
  imports: [ContextMenuDirective],
})
export class MenuRefExample {
  private readonly menus = inject(ContextMenuService);

  readonly suggestions = (field: HTMLInputElement): ContextMenuItem[] =>
    ['apple', 'apricot', 'cherry', 'pear']
      .filter((fruit) => fruit.includes(field.value.toLowerCase()))
      .map((fruit) => ({
        id: fruit,
        text: fruit,
        click: () => {
          field.value = fruit;
        },
      }));

  suggest(field: HTMLInputElement): void {
    // The ref also has highlight(id), next(), previous(), reposition() and close().
    const menu = this.menus.current();
    // After a pick or Escape, a click opens it again and leaves focus in the field.
    if (menu) menu.refresh();
    else field.click();
  }
}
