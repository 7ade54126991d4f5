import {
  type ComponentRef,
  type EmbeddedViewRef,
  TemplateRef,
  type Type,
  type ViewContainerRef,
} from '@angular/core';
import type { Row } from '../model/row';

/** An app's template or component in a row. It is checked only from here, so that an error in it costs one row. */
export class ContentView {
  private content?: TemplateRef<unknown> | Type<unknown>;
  private view?: EmbeddedViewRef<unknown>;
  private component?: ComponentRef<unknown>;

  constructor(
    private readonly row: Row,
    private readonly container: ViewContainerRef,
  ) {}

  get nodes(): Node[] {
    return this.view?.rootNodes ?? [];
  }

  show(content: ContentView['content']): void {
    if (content === this.content) return;
    const { container, row } = this;
    this.view?.destroy();
    this.view = this.component = undefined;
    this.content = content;
    this.guard(() => {
      if (content instanceof TemplateRef) {
        this.view = container.createEmbeddedView(content, row.templateContext);
      } else if (content) {
        this.component = container.createComponent(content, { injector: row.scope.injector });
        this.view = this.component.hostView as EmbeddedViewRef<unknown>;
      }
      this.view?.detach();
    });
  }

  check(): void {
    const { view, component } = this;
    if (!view) return;
    const { inputs } = this.row.state;
    this.guard(() => {
      for (const name in inputs) component?.setInput(name, inputs[name]);
      view.detectChanges();
    });
  }

  private guard(run: () => void): void {
    try {
      run();
    } catch (error) {
      this.view?.destroy();
      this.view = undefined;
      this.row.failDrawing(error);
    }
  }
}
