import type { Row } from 'ngx-context-menu-kit/rows';
import { type Attributes, classes, create, setAttributes } from '../dom/element';
import { reserveColumns } from './columns';
import { USABLE_CONTROL } from './controls';
import { hintOf } from './hint';
import type { MenuPanel } from './menu-panel';
import { bodyAttributes, listItemAttributes } from './row-attributes';
import { RowBody } from './row-body';

/** A row that is drawn, and its `li`. */
export class Slot {
  readonly element = create('li');
  index = 0;
  /** The ids of the passive rows that describe this one. */
  notes: string[] = [];
  /** The text that an item's own content showed when it was last drawn. */
  label?: string;
  #inside?: RowBody;
  #hint?: HTMLElement;
  #ownAttributes: Attributes = {};
  #bodyAttributes: Attributes = {};
  readonly #id: string;
  readonly #panel: MenuPanel;

  constructor(
    public row: Row,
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
    const { body } = this;
    if (tag !== body?.localName) {
      this.#inside?.dispose();
      body?.remove();
      this.#inside = tag && new RowBody(this.element.appendChild(create(tag)), row, panel.views);
      this.#bodyAttributes = {};
    } else if (body && this.#inside?.row !== row) {
      this.#inside?.dispose();
      this.#inside = new RowBody(body, row, panel.views);
    }
    this.drawHighlight();
    this.#inside?.draw(this.id, panel.outline.hasIcons || !!row.item.icon);
    this.label = row.state.content && row.isAction ? this.body?.textContent : undefined;
    this.#drawHint();
    reserveColumns(this, panel.outline);
    this.drawAttributes();
  }

  drawAttributes(): void {
    const { body } = this;
    if (body)
      this.#bodyAttributes = setAttributes(body, bodyAttributes(this, this.#panel), this.#bodyAttributes);
  }

  drawHighlight(): void {
    this.body?.toggleAttribute('data-highlighted', this.row === this.#panel.active && this.row.isAction);
    this.#ownAttributes = setAttributes(
      this.element,
      listItemAttributes(this, this.#panel),
      this.#ownAttributes,
    );
  }

  dispose(): void {
    this.#inside?.dispose();
    this.#hint?.remove();
    this.element.remove();
  }

  #drawHint(): void {
    const text = hintOf(this.row);
    if (!text) return;
    // Outside the list, whose text stays what a person sees.
    this.#hint ??= this.#panel.element.appendChild(create('span'));
    // The tooltip would otherwise be the description.
    const textContent = classes(this.row.state.title, text);
    Object.assign(this.#hint, { hidden: true, id: `${this.id}-hint`, textContent });
  }
}
