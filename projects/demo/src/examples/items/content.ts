import { Component, input, TemplateRef } from '@angular/core';
import { ContextMenuDirective, type ContextMenuItem } from 'ngx-context-menu-kit';

@Component({
  selector: 'demo-quota',
  template: `
    <label>
      Storage
      <meter max="100" [value]="used()"></meter>
    </label>
  `,
})
export class Quota {
  readonly used = input(0);
}

@Component({
  selector: 'demo-content',
  imports: [ContextMenuDirective],
  template: `
    <div
      class="target"
      tabindex="0"
      [contextMenu]="menuWith(profile)"
      [contextMenuSubject]="{ name: 'Team drive', used: 64 }"
    >
      Right-click
    </div>
    <ng-template #profile let-drive>
      Open
      <b>{{ drive.name }}</b>
    </ng-template>
  `,
})
export class ContentExample {
  menuWith(template: TemplateRef<unknown>): ContextMenuItem<{ used: number }>[] {
    return [
      { content: template },
      {
        type: 'passive',
        content: { component: Quota, inputs: { used: (drive) => drive.used } },
      },
    ];
  }
}
