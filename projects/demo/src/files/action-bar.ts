import {
  ChangeDetectorRef,
  Component,
  computed,
  DestroyRef,
  ElementRef,
  inject,
  input,
  signal,
} from '@angular/core';
import { ContextMenuDirective, type ContextMenuItem, type ContextMenuOptions } from 'ngx-context-menu-kit';
import {
  type ContextMenuAction,
  ContextMenuActionDirective,
  ContextMenuIconDirective,
} from 'ngx-context-menu-kit/actions';

/** In rem, as the styles have them: a button's width, and the gap before a group. */
const BUTTON = 2.5;
const GAP = 0.5;

/** A button for each action that fits, and a menu for the rest. It is one tab stop, and the arrow keys move along it. */
@Component({
  selector: 'demo-action-bar',
  imports: [ContextMenuActionDirective, ContextMenuDirective, ContextMenuIconDirective],
  host: { role: 'toolbar', '(keydown)': 'onKey($event)' },
  template: `
    @for (action of shown(); track action) {
      <button
        class="icon-button"
        [class.apart]="action.startsGroup()"
        [class.destructive]="action.destructive"
        [title]="action.text() + (action.shortcut() ? ' (' + action.shortcut() + ')' : '')"
        [attr.aria-label]="action.text()"
        [contextMenuAction]="action"
        [contextMenu]="action"
        [contextMenuOptions]="action.menuItem.children ? opens : runs"
        [tabIndex]="action === tabStop() ? 0 : -1"
        (focus)="focused.set(action)"
      >
        <span [contextMenuIcon]="action.icon()"></span>
      </button>
    }
    @if (rest().length) {
      <button
        class="icon-button"
        title="More"
        aria-label="More"
        [contextMenu]="rest"
        [contextMenuOptions]="opens"
        [tabIndex]="tabStop() === 'more' ? 0 : -1"
        (focus)="focused.set('more')"
      >
        <span><i class="icon icon-more"></i></span>
      </button>
    }
  `,
  styles: `
    :host {
      display: flex;
      align-items: center;
      flex: 1 1 0;
      min-width: 0;
    }

    button {
      position: relative;
      color: var(--text);
    }

    span {
      display: flex;
      font-size: 0.9375rem;
    }

    .apart {
      margin-inline-start: 0.5rem;
    }

    .apart::before {
      content: '';
      position: absolute;
      inset-block: 25%;
      inset-inline-start: -0.28rem;
      border-inline-start: 1px solid var(--line);
    }

    .destructive {
      color: var(--danger);
    }

    [aria-disabled='true'] {
      background: none;
      color: var(--muted);
    }
  `,
})
export class ActionBar {
  readonly actions = input.required<readonly ContextMenuAction[]>();

  protected readonly opens: ContextMenuOptions = { openOn: 'click', offset: 4 };
  protected readonly runs: ContextMenuOptions = { openOn: 'none' };

  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly view = inject(ChangeDetectorRef);
  /** In rem. */
  private readonly room = signal(Infinity);
  protected readonly focused = signal<ContextMenuAction | 'more' | null>(null);

  protected readonly shown = computed(() => {
    const actions = this.actions();
    if (widthOf(actions) <= this.room()) return actions;
    return actions.filter((_, index) => widthOf(actions.slice(0, index + 1)) + BUTTON <= this.room());
  });

  protected readonly rest = computed(() => this.actions().slice(this.shown().length).map(itemFor));

  /** The button that last had focus, or else the first that can take it. */
  protected readonly tabStop = computed(() => {
    const stops: (ContextMenuAction | 'more')[] = this.shown().filter((action) => action.enabled());
    if (this.rest().length) stops.push('more');
    return stops.find((stop) => stop === this.focused()) ?? stops[0];
  });

  constructor() {
    const observer = new ResizeObserver(([{ contentRect }]) => {
      const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
      this.room.set(contentRect.width / rem);
    });
    observer.observe(this.element);
    inject(DestroyRef).onDestroy(() => observer.disconnect());
  }

  protected onKey(event: KeyboardEvent): void {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const buttons = [...this.element.querySelectorAll<HTMLElement>('button:enabled')];
    const index = buttons.indexOf(event.target as HTMLElement);
    const rightward = this.element.matches(':dir(rtl)') ? -1 : 1;
    const places: Record<string, number> = {
      ArrowRight: index + rightward,
      ArrowLeft: index - rightward,
      Home: 0,
      End: -1,
    };
    if (!(event.key in places)) return;
    event.preventDefault();
    buttons.at(places[event.key] % buttons.length)?.focus();
    // A Tab may come before the next render, and must find that the tab stop has moved.
    this.view.detectChanges();
  }
}

function widthOf(actions: readonly ContextMenuAction[]): number {
  return actions.length * BUTTON + actions.filter((action) => action.startsGroup()).length * GAP;
}

/** The action as a row of the menu "More". */
function itemFor(action: ContextMenuAction): ContextMenuItem {
  const { text, icon, enabled, destructive, type } = action;
  const item: ContextMenuItem = { text, icon, enabled, destructive };
  if (action.menuItem.children) return { ...item, children: () => action.children().map(itemFor) };
  item.click = (_, { event }) => action.run(event);
  if (type === 'command') return item;
  // As functions, these are only read. The action itself makes the change.
  return { ...item, type, checked: () => action.checked(), indeterminate: () => action.indeterminate() };
}
