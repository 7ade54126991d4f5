import { Component, DestroyRef, ElementRef, inject } from '@angular/core';
import { ContextMenuService } from 'ngx-context-menu-kit';

@Component({
  selector: 'demo-attach',
  template: `
    <div class="target" tabindex="0">Right-click</div>
    <label>
      <input #box type="checkbox" (change)="coverPage(box.checked)" />
      A menu for the whole page
    </label>
  `,
})
export class AttachExample {
  private readonly menus = inject(ContextMenuService);
  private detachPage?: () => void;

  constructor() {
    const host = inject(ElementRef).nativeElement;
    const detach = this.menus.attach(host, [{ text: 'Attached from code' }]);
    inject(DestroyRef).onDestroy(() => {
      detach();
      this.detachPage?.();
    });
  }

  coverPage(covers: boolean): void {
    this.detachPage?.();
    if (covers)
      this.detachPage = this.menus.attach(document, [
        { text: 'Back to top', click: () => scrollTo(0, 0) },
      ]);
  }
}
