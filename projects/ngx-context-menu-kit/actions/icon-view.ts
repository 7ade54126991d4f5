import {
  ApplicationRef,
  type ComponentRef,
  createComponent,
  type EmbeddedViewRef,
  EnvironmentInjector,
  type Injector,
} from '@angular/core';
import { type ContextMenuIcon, REPORT_ERROR, sameList } from 'ngx-context-menu-kit/private/front';
import { iconElement, iconIdentity, type IconParts, iconParts } from 'ngx-context-menu-kit/private/rows';

/** An icon in an element of the app's. One that throws is reported and left out. */
export class IconView {
  #identity: unknown[] = [];
  #lastRequest: unknown[] = [];
  #view?: EmbeddedViewRef<unknown>;
  #component?: ComponentRef<unknown>;
  readonly #host: Element;
  readonly #injector: Injector;

  constructor(host: Element, injector: Injector) {
    this.#host = host;
    this.#injector = injector;
  }

  show(icon: ContextMenuIcon | undefined): void {
    const lastRequest = this.#lastRequest;
    this.#lastRequest = [];
    try {
      this.#draw(iconParts(icon), lastRequest);
    } catch (error) {
      this.#clear();
      this.#injector.get(REPORT_ERROR)(error);
    }
  }

  destroy(): void {
    this.#view?.destroy();
  }

  #draw(parts: IconParts, lastRequest: unknown[]): void {
    const identity = iconIdentity(parts);
    const request = [...identity, ...Object.values(parts.inputs ?? {})];
    this.#lastRequest = request;
    // An action gives a new object at each read, and what has failed would fail again.
    if (sameList(lastRequest, request)) return;
    if (!sameList(this.#identity, identity)) this.#create(parts);
    this.#identity = identity;
    for (const name in parts.inputs) this.#component?.setInput(name, parts.inputs[name]);
    // Left to the app's own check, an error would end that check.
    this.#view?.detectChanges();
  }

  #create(parts: IconParts): void {
    const host = this.#host;
    const injector = this.#injector;
    this.#clear();
    if (parts.component) {
      const environmentInjector = injector.get(EnvironmentInjector);
      this.#component = createComponent(parts.component, { environmentInjector, elementInjector: injector });
      this.#view = this.#component.hostView as EmbeddedViewRef<unknown>;
    } else {
      this.#view = parts.template?.createEmbeddedView({});
    }
    if (this.#view) injector.get(ApplicationRef).attachView(this.#view);
    const element = iconElement(parts, host.ownerDocument);
    for (const node of element ? [element] : (this.#view?.rootNodes ?? [])) host.appendChild(node);
  }

  #clear(): void {
    this.destroy();
    this.#view = undefined;
    this.#component = undefined;
    this.#identity = [];
    // This also removes what a server has drawn.
    this.#host.textContent = '';
  }
}
