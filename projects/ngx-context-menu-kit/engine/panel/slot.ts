import { type Attributes, create, setAttributes } from '../dom/element';
import type { Row } from '../rows/row';
import { reserveColumns } from './columns';
import { USABLE_CONTROL } from './controls';
import type { MenuPanel } from './menu-panel';
import { bodyAttributes, listItemAttributes } from './row-attributes';
import { RowBody } from './row-body';

/** A row that is drawn, and its `li`. */
export class Slot {
  readonly element = create('li');
  index = 0;
  #inside?: RowBody;
  #ownAttributes: Attributes = {};
  #bodyAttributes: Attributes = {};
  readonly #id: string;
  readonly #panel: MenuPanel;

  constructor(
    readonly row: Row,
    id: string,
    panel: MenuPanel,
  ) {
    this.#id = id;
    this.#panel = panel;
  }

  /** The DOM id of the body, by which headers and submenus refer to it. */
  get id(): string {
    return (this.row.state.attributes?.['id'] as string | undefined) ?? this.#id;
  }

  /** The `a` of an item, or the `span` of a header or passive row. */
  get body(): HTMLElement | undefined {
    return this.#inside?.element;
  }

  /** What can take focus in a passive row. Asking may cost a style pass. */
  get controls(): HTMLElement[] {
    if (this.row.type !== 'passive') return [];
    return [...(this.body?.querySelectorAll<HTMLElement>(USABLE_CONTROL) ?? [])].filter(
      (control) => control.checkVisibility?.({ visibilityProperty: true }) !== false,
    );
  }

  draw(): void {
    const { row } = this;
    const panel = this.#panel;
    const tag = row.isAction ? 'a' : row.type === 'separator' ? undefined : 'span';
    if (tag !== this.body?.localName) {
      this.#inside?.dispose();
      this.#inside = tag && new RowBody(this.element.appendChild(create(tag)), row, panel.views);
      this.#bodyAttributes = {};
    }
    this.drawHighlight();
    const inside = this.#inside;
    if (!inside) return;
    inside.draw(this.id, panel.outline.hasIcons);
    reserveColumns(this, panel.outline);
    this.#bodyAttributes = setAttributes(inside.element, bodyAttributes(this, panel), this.#bodyAttributes);
  }

  drawHighlight(): void {
    this.#ownAttributes = setAttributes(
      this.element,
      listItemAttributes(this, this.#panel),
      this.#ownAttributes,
    );
  }

  dispose(): void {
    this.#inside?.dispose();
    this.element.remove();
  }
}
