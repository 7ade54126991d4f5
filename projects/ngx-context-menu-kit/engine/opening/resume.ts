import type { Injector } from '@angular/core';
import {
  ancestry,
  type CloseContextMenuEvent,
  type ContextMenuRef,
  type ItemContext,
  MenuOpener,
  type OpenRequest,
  REPORT_ERROR,
} from 'ngx-context-menu-kit/private/front';
import { settingsAtOnce } from 'ngx-context-menu-kit/private/items';
import { closesOn } from '../input/dismissal/closes-on';
import { OPENING_TIME } from '../input/dismissal/opening-time';

/** An opening that `/lazy` has kept while the engine was on its way. */
export interface PendingOpening {
  request: OpenRequest;
  /** The contexts at the moment of asking. */
  asked: ItemContext[];
  /** The keys, moves of focus and scrolls since then, and the page's address at that moment. */
  meanwhile: Event[];
  url: string;
  /** The handle that the app holds, and what settles its `closed`. */
  ref: ContextMenuRef;
  settle(result: Promise<CloseContextMenuEvent>): void;
}

/** Opens a kept menu, unless the person has moved on. It is here so that it is not in the first load. */
export function resume(pending: PendingOpening, injector: Injector): void {
  const { request, asked, ref, settle } = pending;
  const adopt = (own: ContextMenuRef): ContextMenuRef => {
    settle(own.closed);
    return Object.defineProperties(ref, Object.getOwnPropertyDescriptors(own));
  };
  try {
    if (isOutdated(pending)) return;
    const outcome = injector.get(MenuOpener).open({ ...request, contexts: asAsked(request, asked), adopt });
    if (outcome === 'empty') request.fallBack?.();
  } catch (error) {
    injector.get(REPORT_ERROR)(error);
  }
}

/** Whether something has happened that would have closed the menu, had it been open, or that it would now interrupt. */
function isOutdated({ request, asked: [context], meanwhile, url }: PendingOpening): boolean {
  const { event, gesture } = request;
  const { trigger } = context;
  const settings = settingsAtOnce(context);
  const closes = (...causes: ('scroll' | 'userScroll' | 'blur')[]): boolean =>
    causes.some((cause) => closesOn({ settings, request }, cause));
  const ends = (later: Event): boolean => {
    const { key, repeat } = later as KeyboardEvent;
    // The app's own handler may focus the row or bring it into view.
    const isOfOpening = !!event && later.timeStamp - event.timeStamp < OPENING_TIME;
    if (later.type === 'scroll') return !isOfOpening && closes('scroll', 'userScroll');
    if (later.type === 'blur') return closes('blur');
    if (gesture?.isPassive) return key === 'Tab';
    if (later.type === 'focusin')
      return !isOfOpening && !ancestry(later.target as Node).includes(trigger as Node);
    return !repeat && !/^(Shift|Control|Alt|Meta)/.test(key);
  };
  const pathOf = (address: string): string => address.replace(/\?[^#]*/g, '');
  return (
    (!request.outlivesTrigger && trigger?.isConnected === false) ||
    pathOf(url) !== pathOf(location.href) ||
    meanwhile.some(ends)
  );
}

/** The subjects and sources of the moment of asking, but for what a handler of `opening` changes. */
function asAsked({ contexts }: OpenRequest, asked: ItemContext[]): () => ItemContext[] {
  let before: ItemContext[] | undefined;
  return () => {
    const now = contexts();
    before ??= now;
    const first = before;
    return now.map((context, index) => {
      const pick = (key: 'source' | 'subject'): unknown => {
        const isUnchanged = context[key] === first[index][key];
        return isUnchanged ? asked[index][key] : context[key];
      };
      return { ...context, source: pick('source'), subject: pick('subject') };
    });
  };
}
