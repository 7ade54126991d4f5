import { afterNextRender, type Injector, NgZone } from '@angular/core';
import type { resume } from 'ngx-context-menu-kit/private/engine';
import {
  type ActiveMenu,
  ancestry,
  type CloseContextMenuEvent,
  closedMenu,
  consume,
  declaredMenu,
  listen,
  MenuState,
  type OpenOutcome,
  type OpenRequest,
} from 'ngx-context-menu-kit/private/front';

/** Gives nothing if the fetch failed. */
export type Fetched = Promise<{ resume: typeof resume } | undefined>;

/** Holds a request until the engine has been fetched. Escape, another press or a newer opening drops it. What else
 * happens meanwhile is only noted here, and judged by the engine. */
export function openWhenLoaded(request: OpenRequest, fetched: Fetched, injector: Injector): OpenOutcome {
  const state = injector.get(MenuState);
  state.active?.close('replaced');
  let asked = request.contexts();
  const [{ source, trigger }] = asked;
  // What can be seen to be no menu is left to the next trigger or to the browser at once.
  if (
    asked.length < 2 &&
    !request.owner?.watches?.('opening') &&
    (source === null || declaredMenu(source, injector)?.disabled?.())
  )
    return 'empty';
  // The app's own handler may just have set what the subject is bound to.
  const render = afterNextRender(
    () => {
      asked = request.contexts();
    },
    { injector },
  );

  let settle!: (result: CloseContextMenuEvent | Promise<CloseContextMenuEvent>) => void;
  const ref = {
    ...closedMenu(asked[0].subject),
    closed: new Promise<CloseContextMenuEvent>((resolve) => {
      settle = resolve;
    }),
    close: drop,
  };
  const kept: ActiveMenu = { request, ref, trigger, close: drop };
  state.active = kept;

  const meanwhile: Event[] = [];
  const note = (event: Event): void => {
    meanwhile.push(event);
  };
  const url = location.href;
  // A finger that is lifted after a long press would click the row.
  const onClick = (event: MouseEvent): unknown =>
    event.detail && /menu|down/.test(`${request.event?.type}`) && consume(event);
  const onKey = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return note(event);
    consume(event);
    drop();
  };
  const stops = injector
    .get(NgZone)
    .runOutsideAngular(() => [
      listen(window, 'keydown', onKey),
      listen(window, 'pointerdown popstate', drop),
      listen(window, 'click', onClick),
      listen(window, 'focusin', note),
      listen(window, 'blur', note, false),
      ...ancestry(trigger ?? document).map((node) => listen(node, 'scroll', note, false)),
      listen(request.gesture?.followsPointer ? trigger : null, 'pointerleave', drop, false),
      listen(request.gesture?.followsFocus ? trigger : null, 'focusout', drop),
    ]);

  function release(): void {
    for (const stop of stops) stop();
    render.destroy();
    if (state.active === kept) state.active = undefined;
  }

  function drop(): void {
    release();
    settle({ eventType: 'cancel' });
  }

  void fetched.then((engine) => {
    if (state.active !== kept) return;
    release();
    engine?.resume({ request, asked, ref, settle, meanwhile, url }, injector);
    drop();
  });
  return ref;
}
