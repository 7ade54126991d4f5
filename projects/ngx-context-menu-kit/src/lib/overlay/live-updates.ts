import { afterEveryRender, effect, type Injector, untracked } from '@angular/core';
import { builderRevision, type Revision } from '../model/revision';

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
  const pass = effect(
    () => {
      read();
      // Tracked after the read, or an item function that builds a menu would start a pass from each pass.
      builderRevision.track();
      revision.track();
      untracked(draw);
    },
    { injector, manualCleanup: true },
  );

  let isOwnRender = false;
  const hook = afterEveryRender(
    () => {
      // The pass that is asked for here is followed by a render of its own, which must not ask again.
      if (!isOwnRender) revision.bump();
      isOwnRender = !isOwnRender;
    },
    { injector, manualCleanup: true },
  );

  return () => {
    pass.destroy();
    hook.destroy();
  };
}
