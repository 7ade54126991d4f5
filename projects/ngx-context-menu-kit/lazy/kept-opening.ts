import { afterNextRender, type Injector, NgZone } from '@angular/core';
import {
  type ActiveMenu,
  type CloseContextMenuEvent,
  consume,
  type ContextMenuRef,
  DeclaredMenus,
  engines,
  listen,
  type MenuDoor,
  type OpenOutcome,
  type OpenRequest,
  type Origin,
} from 'ngx-context-menu-kit/front';

const nothing = (): void => undefined;

/** Holds a request until the engine has been fetched. Escape, another press or a newer opening drops it. */
export function keepOpening(
  request: OpenRequest,
  fetched: Promise<unknown>,
  door: MenuDoor,
  injector: Injector,
): OpenOutcome {
  door.active?.close('replaced');
  let asked = request.origins();
  const [{ source, trigger }] = asked;
  // What can be seen to be no menu is left to the next trigger or to the browser at once.
  if (
    asked.length < 2 &&
    !request.owner?.watchesOpening?.() &&
    (source === null || injector.get(DeclaredMenus).peek(source)?.disabled?.())
  )
    return 'empty';
  // The app's own handler may just have set what the subject is bound to.
  const render = afterNextRender(() => (asked = request.origins()), { injector });

  let settle!: (result: CloseContextMenuEvent | Promise<CloseContextMenuEvent>) => void;
  const ref = {
    subject: asked[0].subject,
    closed: new Promise<CloseContextMenuEvent>((resolve) => (settle = resolve)),
    close: drop,
    reposition: nothing,
    refresh: nothing,
    highlight: nothing,
    next: nothing,
    previous: nothing,
  };
  const kept: ActiveMenu = (door.active = { request, ref, trigger, close: drop });

  const onKey = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return;
    consume(event);
    drop();
  };
  const stops = injector
    .get(NgZone)
    .runOutsideAngular(() => [
      listen(window, 'keydown', onKey),
      listen(window, 'pointerdown', drop),
      listen(window, 'popstate', drop),
      listen(request.gesture?.followsPointer ? trigger : null, 'pointerleave', drop, false),
      listen(request.gesture?.followsFocus ? trigger : null, 'focusout', drop),
    ]);

  function release(): void {
    for (const stop of stops) stop();
    render.destroy();
    if (door.active === kept) door.active = undefined;
  }

  function drop(): void {
    release();
    settle({ eventType: 'cancel' });
  }

  const adopt = (own: ContextMenuRef): ContextMenuRef => {
    settle(own.closed);
    return Object.defineProperties(ref, Object.getOwnPropertyDescriptors(own));
  };

  void fetched.then(() => {
    if (door.active !== kept) return;
    if (!engines.real || (!request.outlivesTrigger && trigger?.isConnected === false)) return drop();
    release();
    try {
      if (door.open({ ...request, origins: asAsked(request, asked), adopt }) === 'empty')
        request.fallBack?.();
    } catch (error) {
      door.report(error);
    }
    drop();
  });
  return ref;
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
