import {
  type ComponentRef,
  Directive,
  type DoCheck,
  inject,
  Input,
  TemplateRef,
  type Type,
  ViewContainerRef,
  type ViewRef,
} from '@angular/core';
import type { Row } from '../model/row';

/** Draws an app's template or component. It checks that view itself, so that an error there costs one row. */
@Directive({ selector: '[contextMenuOutlet]' })
export class ContentOutlet implements DoCheck {
  @Input() contextMenuOutlet?: TemplateRef<unknown> | Type<unknown>;
  @Input() row!: Row;

  private readonly container = inject(ViewContainerRef);
  private drawn?: TemplateRef<unknown> | Type<unknown>;
  private view?: ViewRef;
  private component?: ComponentRef<unknown>;

  ngDoCheck(): void {
    try {
      if (this.drawn !== this.contextMenuOutlet) this.draw(this.contextMenuOutlet);
      for (const [name, value] of Object.entries(this.row.state.inputs))
        this.component?.setInput(name, value);
      this.view?.detectChanges();
    } catch (error) {
      this.clear();
      this.row.failDrawing(error);
    }
  }

  private draw(content: TemplateRef<unknown> | Type<unknown> | undefined): void {
    this.clear();
    this.drawn = content;
    if (content instanceof TemplateRef) {
      this.view = this.container.createEmbeddedView(content, this.row.templateContext);
    } else if (content) {
      this.component = this.container.createComponent(content, { injector: this.row.scope.injector });
      this.view = this.component.hostView;
    }
    this.view?.detach();
  }

  private clear(): void {
    this.container.clear();
    this.view = this.component = undefined;
  }
}
