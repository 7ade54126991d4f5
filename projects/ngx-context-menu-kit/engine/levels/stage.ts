import type { Injector } from '@angular/core';
import { ancestry, isElement, isFromTouch, type OpenRequest } from 'ngx-context-menu-kit/private/front';
import { ChangeDetection } from 'ngx-context-menu-kit/private/items';
import type { RowList } from 'ngx-context-menu-kit/private/rows';
import { hitOf } from '../dom/event-source';
import type { Box } from '../dom/measure';
import { anchorFor } from './anchor';
import { defaultAnchor } from './default-anchor';
import { FocusKeeper } from './focus-keeper';
import { type Surroundings, surroundingsOf } from './surroundings';

/** What the levels of one opening share. It measures the page before the menu changes it, which needs no layout. */
export class Stage {
  readonly focus = new FocusKeeper();
  readonly changes: ChangeDetection;
  readonly surroundings: Surroundings;
  readonly isTouch: boolean;
  /** Whether Up has opened the menu, which then starts on its last item. */
  readonly startsAtEnd: boolean;
  /** The element that the opening event hit, or else the trigger. */
  readonly target?: Element;
  /** The root level's anchor. */
  anchor!: Box;
  /** The part of the page that is on screen, which pinch zoom and a phone's keyboard make smaller than the window. */
  viewport!: Box;
  readonly #measureAnchor: () => Box;

  constructor(
    readonly injector: Injector,
    request: OpenRequest,
    { settings, sources: [{ context }] }: RowList,
  ) {
    const { event, anchorElement } = request;
    const { trigger } = context;
    const hit = hitOf(event);
    this.changes = injector.get(ChangeDetection);
    this.target = isElement(hit) && ancestry(hit).includes(trigger as Node) ? hit : trigger;
    const anchor = anchorElement ?? settings.anchor ?? defaultAnchor(request);
    this.#measureAnchor = anchorFor(anchor, request, context, this.target);
    this.measure();
    this.surroundings = surroundingsOf(trigger);
    this.surroundings.enclosure = settings.container ?? this.surroundings.enclosure;
    this.startsAtEnd = (event as KeyboardEvent | undefined)?.key === 'ArrowUp';
    this.isTouch = isFromTouch(event) || !!globalThis.matchMedia?.('(pointer: coarse)').matches;
  }

  measure(): void {
    const { visualViewport: view } = globalThis;
    this.anchor = this.#measureAnchor();
    this.viewport = {
      x: view?.offsetLeft ?? 0,
      y: view?.offsetTop ?? 0,
      width: view?.width ?? innerWidth,
      height: view?.height ?? innerHeight,
    };
  }
}
