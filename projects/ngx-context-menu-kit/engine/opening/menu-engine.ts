import { EnvironmentInjector, inject, Injectable, type OnDestroy, untracked } from '@angular/core';
import { type Engine, MenuState, type OpenOutcome, type OpenRequest } from 'ngx-context-menu-kit/front';
import { ChangeDetection } from 'ngx-context-menu-kit/items';
import { bindMenu, bindTrigger } from './fresh-bindings';
import { Opening } from './opening';

/** Opens menus, one at a time for the whole app, each with bindings that are up to date. */
@Injectable({ providedIn: 'root' })
export class MenuEngine implements Engine, OnDestroy {
  readonly #injector = inject(EnvironmentInjector);
  readonly #state = inject(MenuState);
  readonly #changes = inject(ChangeDetection);
  /** Cuts the last menu's closing animation short. */
  #finishExit?: () => void;

  ngOnDestroy(): void {
    const { active } = this.#state;
    if (active instanceof Opening) active.abandon();
    this.#finishExit?.();
  }

  open(request: OpenRequest): OpenOutcome {
    // A person's input never comes in the middle of a tick, but a script's focus() does.
    const isFromPerson = !!request.gesture && !request.gesture.followsFocus && !!request.event?.isTrusted;
    if (!isFromPerson) this.#changes.postponeCheck();
    return untracked(() => this.#changes.inside(() => this.#open(request, isFromPerson)));
  }

  #open(request: OpenRequest, isFromPerson: boolean): OpenOutcome {
    const state = this.#state;
    const changes = this.#changes;
    state.active?.close('replaced');
    // A handler of that closing has opened a menu, and that call was the later one.
    if (state.active) return 'vetoed';
    const isReady = (isFromPerson || !changes.isRunning()) && bindTrigger(request, changes);

    const opening = new Opening(request, this.#injector, (finishExit) => (this.#finishExit = finishExit));
    state.active = opening;
    if (!opening.ask()) {
      opening.abandon();
      return 'vetoed';
    }

    if (isReady && bindMenu(opening, isFromPerson, changes)) return this.#show(opening);
    const showLater = (): void => {
      this.#changes.postponeCheck();
      if (this.#changes.inside(() => this.#show(opening)) === 'empty') request.fallBack?.();
    };
    changes.afterRender(showLater);
    return opening.ref;
  }

  #show(opening: Opening): OpenOutcome {
    if (opening.state === 'closed') return 'vetoed';
    this.#finishExit?.();
    let isShown = false;
    try {
      isShown = opening.show();
    } finally {
      if (!isShown) opening.abandon();
    }
    return isShown ? opening.ref : 'empty';
  }
}
