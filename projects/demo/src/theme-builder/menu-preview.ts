import {
  afterNextRender,
  Component,
  type ElementRef,
  inject,
  input,
  output,
  signal,
  viewChild,
} from '@angular/core';
import {
  ContextMenuDirective,
  type ContextMenuEntry,
  type ContextMenuOptions,
  ContextMenuService,
} from 'ngx-context-menu-kit';

/**
 * A menu at rest, which comes alive at a click or a key. Only one menu can be open, and it holds the keys,
 * so what stands here between openings is a copy of the real one's markup.
 */
@Component({
  selector: 'demo-menu-preview',
  imports: [ContextMenuDirective],
  template: `
    <div
      class="trigger"
      role="button"
      tabindex="0"
      [attr.aria-label]="label()"
      [contextMenu]="items"
      [contextMenuOptions]="options"
    >
      <div #copy inert aria-hidden="true"></div>
    </div>
  `,
  styles: `
    .trigger {
      width: fit-content;
      margin: auto;
      outline-offset: 4px;
    }

    /* So that both fit on a phone. */
    @media (width < 32rem) {
      [inert] {
        zoom: 0.62;
      }
    }

    .context-menu-open > * {
      visibility: hidden;
    }
  `,
})
export class MenuPreview {
  readonly label = input.required<string>();
  readonly drawn = output();
  private readonly copy = viewChild.required<ElementRef<HTMLElement>>('copy');
  private readonly menus = inject(ContextMenuService);

  protected readonly items: ContextMenuEntry[] = [
    { type: 'header', text: 'Notes.txt' },
    { id: 'copy', text: 'Copy', icon: 'icon icon-copy', shortcut: 'Ctrl+C' },
    { text: 'Starred', type: 'checkbox', checked: signal(true), keepOpen: true },
    { text: 'Share', children: [{ text: 'By mail' }, { text: 'As a link' }] },
    { text: 'Print', enabled: false },
    null,
    { text: 'Delete', icon: 'icon icon-delete', destructive: true },
  ];

  protected readonly options: ContextMenuOptions = {
    openOn: ['click', 'contextmenu'],
    anchor: (_, { trigger }) => {
      const { top, left, right } = trigger!.getBoundingClientRect();
      return { x: trigger!.matches(':dir(rtl)') ? right : left, y: top };
    },
    fit: 'shift',
  };

  constructor() {
    // In a task of its own, so that the menu opens at once.
    afterNextRender(() => setTimeout(() => this.takeCopy()));
  }

  private takeCopy(): void {
    const menu = this.menus.open(this.items, { animation: 'none' });
    menu?.highlight('copy');
    const panel = document.querySelector('.cdk-overlay-pane .dropdown')!.cloneNode(true) as HTMLElement;
    menu?.close();
    for (const element of [panel, ...panel.querySelectorAll('*')])
      for (const name of ['id', 'style']) element.removeAttribute(name);
    this.copy().nativeElement.append(panel);
    this.drawn.emit();
  }
}
