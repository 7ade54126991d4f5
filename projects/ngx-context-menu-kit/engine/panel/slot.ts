import type { Row } from 'ngx-context-menu-kit/private/rows';
import { type Attributes, classes, create, setAttributes } from '../dom/element';
import { reserveColumns } from './columns';
import { USABLE_CONTROL } from './controls';
import { hintOf } from './hint';
import type { DrawnRow, PanelState } from './panel-state';
import { bodyAttributes, listItemAttributes } from './row-attributes';
import { RowBody } from './row-body';

/** A row that is drawn, and its `li`. */
export class Slot implements DrawnRow {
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
  readonly #panel: PanelState;

  constructor(
    public row: Row,
    id: string,
    panel: PanelState,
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
    this.#renewBody();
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

  /** The body's element is kept if it suits the row, also when the slot has been given another row, so that focus stays. */
  #renewBody(): void {
    const { row, body } = this;
    const { views } = this.#panel;
    const tag = bodyTagOf(row);
    if (tag !== body?.localName) {
      this.#inside?.dispose();
      body?.remove();
      this.#inside = tag && new RowBody(this.element.appendChild(create(tag)), row, views);
      this.#bodyAttributes = {};
    } else if (body && this.#inside?.row !== row) {
      this.#inside?.dispose();
      this.#inside = new RowBody(body, row, views);
    }
  }

  #drawHint(): void {
    const text = hintOf(this.row);
    if (!text) return;
    // The hint is kept outside the list, so that the list's text is only what a person sees.
    this.#hint ??= this.#panel.element.appendChild(create('span'));
    // The tooltip would otherwise be the description.
    const textContent = classes(this.row.state.title, text);
    Object.assign(this.#hint, { hidden: true, id: `${this.id}-hint`, textContent });
  }
}

function bodyTagOf({ isAction, type }: Row): 'a' | 'span' | undefined {
  if (isAction) return 'a';
  return type === 'separator' ? undefined : 'span';
}
