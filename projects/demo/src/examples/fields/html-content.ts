import { Component } from '@angular/core';
import { ContextMenuDirective, type ContextMenuItem } from 'ngx-context-menu-kit';
import { htmlContent } from 'ngx-context-menu-kit/fields';

@Component({
  selector: 'demo-html-content',
  imports: [ContextMenuDirective],
  template: `
    <div class="target" tabindex="0" [contextMenu]="menu">Right-click</div>
  `,
})
export class HtmlContentExample {
  private readonly markup = 'Make it <b>bold</b>';
  readonly menu: ContextMenuItem[] = [
    { text: this.markup },
    { content: htmlContent(this.markup) },
  ];
}
