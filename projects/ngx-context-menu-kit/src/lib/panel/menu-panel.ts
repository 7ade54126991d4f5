import {
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  ElementRef,
  inject,
  type OnDestroy,
  ViewEncapsulation,
} from '@angular/core';
import { setAttribute } from '../dom/tree';
import type { Level } from '../model/level';
import type { Row } from '../model/row';
import { ContentOutlet } from './content-outlet';
import { type Outline, outlineOf } from './outline';
import { MAX_DRAWN_AT_ONCE } from './row-window';
import { Slot } from './slot';

/** Draws the rows of one level. It is checked only when told to, and never by the app's change detection. */
@Component({
  // The documented markup has a plain div here.
  selector: 'div[contextMenuPanel]',
  templateUrl: './menu-panel.html',
  imports: [ContentOutlet],
  changeDetection: ChangeDetectionStrategy.OnPush,
  encapsulation: ViewEncapsulation.None,
})
export class MenuPanel implements OnDestroy {
  readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  level!: Level;
  id = '';
  label?: string;
  labelledBy?: string;
  usesBootstrap = false;
  hasArrow = false;
  active?: Row;
  /** The row whose submenu is open, and that submenu's id. */
  expanded?: { row: Row; id: string };
  slots: Slot[] = [];
  outline!: Outline;

  private readonly view = inject(ChangeDetectorRef);
  private slotsByRow = new Map<Row, Slot>();
  private slotCount = 0;

  constructor() {
    this.view.detach();
  }

  get list(): HTMLElement {
    return this.element.firstElementChild as HTMLElement;
  }

  get isLong(): boolean {
    return this.level.rows.length > MAX_DRAWN_AT_ONCE;
  }

  ngOnDestroy(): void {
    for (const slot of this.slots) slot.dispose();
  }

  slotOf(row: Row | undefined): Slot | undefined {
    return row && this.slotsByRow.get(row);
  }

  survey(): void {
    this.outline = outlineOf(this.level.rows);
  }

  /** Chooses the rows to draw, and reads their fields. */
  select(indexes: number[]): void {
    const { rows, settings } = this.level;
    const previous = this.slotsByRow;
    this.slotsByRow = new Map();
    this.slots = indexes.map((index) => {
      const row = rows[index];
      const slot = previous.get(row) ?? new Slot(row, `${this.id}-${this.slotCount++}`);
      previous.delete(row);
      this.slotsByRow.set(row, slot);
      slot.index = index;
      row.read(settings);
      return slot;
    });
    previous.forEach((slot) => slot.dispose());
  }

  draw(): void {
    this.view.detectChanges();
    const elements = [...this.list.children] as HTMLElement[];
    this.slots.forEach((slot, index) => {
      slot.element = elements[index];
      slot.decorate();
    });
  }

  /** Moves the highlight without checking any view, which keeps pointer moves and arrow keys cheap. */
  setActive(row: Row | undefined): void {
    const slots = [this.slotOf(this.active), this.slotOf(row)];
    this.active = row;
    for (const slot of slots) if (slot) setAttribute(slot.element, 'class', this.rowClass(slot.row));
  }

  protected rowClass(row: Row): string | null {
    if (row.type === 'separator')
      return classes('divider', this.usesBootstrap && 'dropdown-divider', row.state.class);
    return classes(row === this.active && 'active', !row.state.enabled && 'disabled');
  }

  protected bodyClass(row: Row): string | null {
    const { usesBootstrap } = this;
    const isHeader = row.type === 'header';
    return classes(
      row.type === 'passive' && 'passive',
      isHeader && 'ngx-contextmenu-header',
      row.hasChildren && 'hasSubMenu',
      row.item.default && 'ngx-contextmenu-default',
      usesBootstrap && (isHeader ? 'dropdown-header' : 'dropdown-item'),
      usesBootstrap && !row.state.enabled && 'disabled',
      row.state.class,
    );
  }

  /** A header owns the rows down to the next header or separator, since the markup has no nested list. */
  protected idsBelow(headerAt: number): string | null {
    const ids: string[] = [];
    for (const [offset, { row, id, index }] of this.slots.slice(headerAt + 1).entries()) {
      if (
        row.type === 'header' ||
        row.type === 'separator' ||
        index > this.slots[headerAt].index + offset + 1
      )
        break;
      ids.push(id);
    }
    return ids.join(' ') || null;
  }
}

export function classes(...names: (string | false | undefined)[]): string | null {
  return names.filter(Boolean).join(' ') || null;
}
