import { type Attributes, create, setAttributes } from '../dom/element';
import type { Row } from '../rows/row';
import type { MenuPanel } from './menu-panel';
import { bodyAttributes, listItemAttributes } from './row-attributes';
import { RowBody } from './row-body';

export const CONTROL =
  ':is(a[href], button, input, select, textarea, [contenteditable], [tabindex]):not([type=hidden])';

/** A row that is drawn, and its `li`. */
export class Slot {
  readonly element = create('li');
  index = 0;
  #inside?: RowBody;
  #ownAttributes: Attributes = {};
  #bodyAttributes: Attributes = {};
  readonly #panel: MenuPanel;

  constructor(
    readonly row: Row,
    readonly id: string,
    panel: MenuPanel,
  ) {
    this.#panel = panel;
  }

  /** The `a` of an item, or the `span` of a header or passive row. */
  get body(): HTMLElement | undefined {
    return this.#inside?.element;
  }

  get hasControls(): boolean {
    return !!this.body?.querySelector(CONTROL);
  }

  /** What can take focus in a passive row. */
  get controls(): HTMLElement[] {
    if (this.row.type !== 'passive') return [];
    return [
      ...(this.body?.querySelectorAll<HTMLElement>(`${CONTROL}:not(:disabled, [tabindex="-1"])`) ?? []),
    ];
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
    inside.draw(panel.outline.hasIcons);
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
