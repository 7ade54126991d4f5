import type { Injector, ViewContainerRef } from '@angular/core';
import { isFromTouch } from '../dom/input';
import { ancestry } from '../dom/tree';
import { isElement } from '../model/checks';
import type { Level } from '../model/level';
import { anchorFor } from './anchor';
import type { MenuHost } from './menu-host';
import type { Box } from './placement';
import type { OpenRequest } from './request';
import { type Surroundings, surroundingsOf } from './surroundings';

/** What the levels of one opening share. It measures the page before the menu changes it, which needs no layout. */
export class Stage {
  readonly injector: Injector;
  readonly views: ViewContainerRef;
  readonly id: string;
  readonly surroundings: Surroundings;
  readonly isTouch: boolean;
  /** The element that the opening event hit, or else the trigger. */
  readonly target?: Element;
  /** The root level's anchor. */
  anchor!: Box;
  /** The part of the page that is on screen, which pinch zoom and a phone's keyboard make smaller than the window. */
  viewport!: Box;
  private readonly measureAnchor: () => Box;

  constructor(
    host: MenuHost,
    { event, anchorElement }: OpenRequest,
    { settings, sections: [{ scope }] }: Level,
  ) {
    const { document } = host;
    const { trigger } = scope.context;
    const hit = event?.composedPath?.()[0] ?? event?.target;
    this.target = isElement(hit) && ancestry(hit).includes(trigger as Node) ? hit : trigger;
    this.measureAnchor = anchorFor(anchorElement ?? settings.anchor, scope, this.target, document);
    this.measure();
    this.surroundings = surroundingsOf(trigger, document);
    this.surroundings.enclosure = settings.container ?? this.surroundings.enclosure;
    this.isTouch = isFromTouch(event) || !!globalThis.matchMedia?.('(pointer: coarse)').matches;
    this.injector = host.injector;
    this.views = host.views();
    this.id = host.idPrefix;
  }

  measure(): void {
    const { visualViewport: view } = globalThis;
    this.anchor = this.measureAnchor();
    this.viewport = {
      x: view?.offsetLeft ?? 0,
      y: view?.offsetTop ?? 0,
      width: view?.width ?? innerWidth,
      height: view?.height ?? innerHeight,
    };
  }
}
