import { DOCUMENT, inject, Injectable, NgZone, type OnDestroy } from '@angular/core';
import { listen } from '../dom/listen';

type Listener = [type: string, handler: (event: Event) => void];

/**
 * The nodes that gestures listen on. Besides the document there are those whose events it does not get: an iframe's
 * document, and a shadow root, which keeps to itself a pointer or focus that moves between two of its elements.
 */
@Injectable({ providedIn: 'root' })
export class EventRoots implements OnDestroy {
  readonly #document = inject(DOCUMENT);
  readonly #zone = inject(NgZone);
  /** Weak, so that a frame or a component that has gone is not kept. */
  #roots = [new WeakRef<Node>(this.#document)];
  readonly #listeners: Listener[] = [];

  ngOnDestroy(): void {
    for (const [type, handler] of this.#listeners.splice(0))
      for (const root of this.#roots) root.deref()?.removeEventListener(type, handler, true);
  }

  listen(type: string, handler: (event: never) => void): void {
    const heard = new WeakSet<Event>();
    const once = (event: Event): void => {
      if (heard.has(event)) return;
      heard.add(event);
      if (type === 'pointerover' || type === 'focusin') this.add(event.composedPath() as Node[]);
      handler(event as never);
    };
    this.#listeners.push([type, once]);
    this.#connect();
  }

  /** Also listens on the documents and shadow roots among these nodes. */
  add(nodes: Node[]): void {
    for (const node of nodes) {
      if (!isRoot(node) || this.#roots.some((root) => root.deref() === node)) continue;
      this.#roots = [...this.#roots.filter((root) => root.deref()), new WeakRef(node)];
      this.#connect();
    }
  }

  /** Adding a listener that a node has already does nothing. */
  #connect(): void {
    this.#zone.runOutsideAngular(() => {
      for (const root of this.#roots)
        for (const [type, handler] of this.#listeners) listen(root.deref(), type, handler);
    });
  }
}

/** A shadow root is a fragment. An event's path also has the window, which is no node. */
function isRoot({ nodeType }: Node): boolean {
  return nodeType === Node.DOCUMENT_NODE || nodeType === Node.DOCUMENT_FRAGMENT_NODE;
}
