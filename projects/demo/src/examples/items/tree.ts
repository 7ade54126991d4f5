import { Component } from '@angular/core';
import {
  ContextMenuDirective,
  type ContextMenuEntry,
  type ContextMenuSource,
} from 'ngx-context-menu-kit';

@Component({
  selector: 'demo-tree',
  imports: [ContextMenuDirective],
  template: `
    <div
      class="target"
      tabindex="0"
      [contextMenu]="menu"
      [contextMenuOptions]="{ texts: { loading: 'Listing…' } }"
    >
      Right-click
    </div>
  `,
})
export class TreeExample {
  private readonly log = console.log;
  readonly menu: ContextMenuSource = () => this.list('');

  private async list(path: string): Promise<ContextMenuEntry[]> {
    await new Promise((resolve) => setTimeout(resolve, 400));
    return [
      { text: 'Save here', click: () => this.log(`Saved in ${path || '/'}`) },
      null,
      ...['north', 'south'].map((name) => ({
        text: name,
        children: () => this.list(`${path}/${name}`),
      })),
    ];
  }
}
