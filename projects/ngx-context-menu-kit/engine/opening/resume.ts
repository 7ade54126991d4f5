import type { Injector } from '@angular/core';
import {
  type CloseContextMenuEvent,
  type ContextMenuRef,
  MenuOpener,
  type OpenRequest,
  type Origin,
  REPORT_ERROR,
} from 'ngx-context-menu-kit/front';

/** An opening that `/lazy` has kept while the engine was on its way. */
export interface PendingOpening {
  request: OpenRequest;
  /** The origins at the moment of asking. */
  asked: Origin[];
  /** The handle that the app holds, and what settles its `closed`. */
  ref: ContextMenuRef;
  settle(result: Promise<CloseContextMenuEvent>): void;
}

/** Opens a kept menu, unless its trigger has gone. It is here so that it is not in the first load. */
export function resume({ request, asked, ref, settle }: PendingOpening, injector: Injector): void {
  if (!request.outlivesTrigger && asked[0].trigger?.isConnected === false) return;
  const adopt = (own: ContextMenuRef): ContextMenuRef => {
    settle(own.closed);
    return Object.defineProperties(ref, Object.getOwnPropertyDescriptors(own));
  };
  try {
    if (injector.get(MenuOpener).open({ ...request, origins: asAsked(request, asked), adopt }) === 'empty')
      request.fallBack?.();
  } catch (error) {
    injector.get(REPORT_ERROR)(error);
  }
}

/** The subjects and sources of the moment of asking, but for what a handler of `opening` changes. */
function asAsked({ origins }: OpenRequest, asked: Origin[]): () => Origin[] {
  let before: Origin[] | undefined;
  return () => {
    const now = origins();
    const first = (before ??= now);
    return now.map((origin, index) => {
      const pick = (key: 'source' | 'subject'): unknown =>
        (origin[key] === first[index][key] ? asked[index] : origin)[key];
      return { ...origin, source: pick('source'), subject: pick('subject') };
    });
  };
}
