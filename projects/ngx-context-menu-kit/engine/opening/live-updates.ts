import {
  afterEveryRender,
  afterNextRender,
  effect,
  type EffectRef,
  type Injector,
  untracked,
} from '@angular/core';
import { builderRevision, type Revision } from 'ngx-context-menu-kit/front';
import { AppZone } from '../dom/app-zone';

/**
 * Keeps an open menu up to date. An item's function may read signals, which the effect tracks, or plain fields,
 * whose change shows only as a render of the app: so every render asks for one more pass. Gives the way to stop.
 */
export function keepLive(
  injector: Injector,
  revision: Revision,
  read: () => void,
  draw: () => void,
): () => void {
  const zone = injector.get(AppZone);
  const options = { injector, manualCleanup: true };
  const pass = (): void => {
    read();
    // Tracked after the read, or an item function that builds a menu would start a pass from each pass.
    builderRevision.track();
    revision.track();
    untracked(draw);
  };

  let passes: EffectRef | undefined;
  let awaitsOwnRender = false;
  const hook = afterEveryRender(() => {
    if (awaitsOwnRender) return void (awaitsOwnRender = false);
    awaitsOwnRender = true;
    // The effect enters the zone.
    zone.postponeCheck();
    passes ??= zone.inside(() => effect(pass, options));
    revision.bump();
    // A pass may or may not cause a render, which must not ask for another pass. Now there is always exactly one.
    afterNextRender(() => undefined, { injector });
  }, options);

  return () => {
    passes?.destroy();
    hook.destroy();
  };
}
