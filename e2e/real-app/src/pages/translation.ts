import { Component, signal } from '@angular/core';
import { ContextMenuDirective, type ContextMenuItem } from 'ngx-context-menu-kit';

const WORDS: Record<string, Record<string, string>> = {
  en: { open: 'Open', actions: 'Actions' },
  de: { open: 'Öffnen', actions: 'Aktionen' },
};

@Component({
  imports: [ContextMenuDirective],
  template: `
    <p tabindex="0" [contextMenu]="menu" [contextMenuOptions]="{ ariaLabel: translate('actions') }">Budget</p>
  `,
})
export default class TranslationPage {
  readonly language = signal('en');
  readonly menu: ContextMenuItem[] = [{ text: () => this.translate('open') }];

  translate(key: string): string {
    return WORDS[this.language()][key];
  }
}
