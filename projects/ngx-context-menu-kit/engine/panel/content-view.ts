import {
  type ComponentRef,
  type EmbeddedViewRef,
  TemplateRef,
  type Type,
  type ViewContainerRef,
} from '@angular/core';
import type { Row } from 'ngx-context-menu-kit/private/rows';

/** An app's template or component in a row. It is checked only from here, so that an error in it costs no more than its row. */
export class ContentView {
  #content?: TemplateRef<unknown> | Type<unknown>;
  #view?: EmbeddedViewRef<unknown>;
  #component?: ComponentRef<unknown>;
  #isNew = false;
  readonly #row: Row;
  readonly #container: ViewContainerRef;
  readonly #fail: (error: unknown) => void;

  constructor(row: Row, container: ViewContainerRef, fail: (error: unknown) => void) {
    this.#row = row;
    this.#container = container;
    this.#fail = fail;
  }

  get nodes(): Node[] {
    return this.#view?.rootNodes ?? [];
  }

  show(content: TemplateRef<unknown> | Type<unknown> | undefined): void {
    if (content === this.#content) return;
    const container = this.#container;
    const row = this.#row;
    this.#view?.destroy();
    this.#view = undefined;
    this.#component = undefined;
    this.#content = content;
    this.#isNew = true;
    this.#guard(() => {
      if (content instanceof TemplateRef) {
        this.#view = content.createEmbeddedView(row.templateContext);
      } else if (content) {
        this.#component = container.createComponent(content, { injector: row.context.injector });
        this.#view = this.#component.hostView as EmbeddedViewRef<unknown>;
      }
    });
  }

  check(inputs: Record<string, unknown> | undefined): void {
    const view = this.#view;
    const component = this.#component;
    if (!view) return;
    this.#guard(() => {
      for (const name in inputs) component?.setInput(name, inputs[name]);
      view.detectChanges();
      // In a container the app's queries find it. Put there unchecked, it would have zone.js check the whole app.
      if (this.#isNew && !component) this.#container.insert(view);
      this.#isNew = false;
      view.detach();
    });
  }

  #guard(run: () => void): void {
    try {
      run();
    } catch (error) {
      this.#view?.destroy();
      this.#view = undefined;
      this.#fail(error);
    }
  }
}
